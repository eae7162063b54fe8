import '@fontsource-variable/inter';
import 'union-kit/styles.css';
import '@/styles/page.css';
import '@/styles/tables.css';
import '@/styles/forms.css';
import type { Metadata, Viewport } from 'next';
import type { ReactElement, ReactNode } from 'react';
import { MessagesProvider, SegmentedControl, type Messages } from 'union-kit';
import { de } from 'union-kit/locales';
import { getLanguage } from '@/text/getText';
import { Language, texts } from '@/text/languages';
import { saveLanguage } from '@/text/saveLanguage';
import { Providers } from './Providers';
import { Sections } from './Sections';

export const metadata: Metadata = { title: { default: 'Billing', template: '%s · Billing' } };
export const viewport: Viewport = { colorScheme: 'light dark' };

const kitMessages: Record<Language, Messages> = { en: {}, de };

export default async function Layout({ children }: { children: ReactNode }): Promise<ReactElement> {
  const language = await getLanguage();
  return (
    <html lang={language}>
      <body>
        <MessagesProvider messages={kitMessages[language]}>
          <Providers language={language}>
            <header className="masthead">
              <span className="brand">Billing</span>
              <Sections />
              <SegmentedControl
                aria-label={texts[language].language}
                size="sm"
                options={Language}
                value={language}
                changeAction={saveLanguage}
              />
            </header>
            <main>{children}</main>
          </Providers>
        </MessagesProvider>
      </body>
    </html>
  );
}
