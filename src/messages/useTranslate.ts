import { createContext, useContext } from 'react';
import { inEnglish } from './english.js';
import type { Translate } from './messages.js';

/** It holds a function, so an app with no provider bundles nothing that reads tables. */
export const TranslateContext = /* @__PURE__ */ createContext<Translate>(inEnglish);

export function useTranslate(): Translate {
  return useContext(TranslateContext);
}
