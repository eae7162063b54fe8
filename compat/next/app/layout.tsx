import type { ReactNode } from 'react';
import { MessagesProvider } from 'union-kit';
import { de } from 'union-kit/locales';
import 'union-kit/styles.css';
import { HydrationState } from './HydrationState';

export const metadata = { title: 'union-kit in Next.js', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <main>
          <MessagesProvider messages={de}>{children}</MessagesProvider>
        </main>
        <HydrationState />
      </body>
    </html>
  );
}
