import type { ReactNode } from 'react';
import 'union-kit/styles.css';
import { HydrationState } from './HydrationState';

export const metadata = { title: 'union-kit in Next.js', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <main>{children}</main>
        <HydrationState />
      </body>
    </html>
  );
}
