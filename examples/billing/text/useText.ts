import { createContext, use } from 'react';
import type { Text } from './en';
import { texts, type Language } from './languages';

export const LanguageContext = createContext<Language>('en');

/** The app's text, in a Client Component. */
export function useText(): Text {
  return texts[use(LanguageContext)];
}
