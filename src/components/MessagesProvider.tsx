'use client';

import { createContext, useContext, useEffect, useMemo } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { createTranslate } from '../messages/createTranslate.js';
import { findProblems } from '../messages/findProblems.js';
import type { Messages } from '../messages/messages.js';
import { TranslateContext } from '../messages/useTranslate.js';
import { sameContent } from '../options/sameContent.js';
import { useStableList } from '../options/useStableList.js';

/**
 * The props of `MessagesProvider`.
 *
 * @example
 * const props: MessagesProviderProps = { messages: { retry: 'Reload' }, children: <App /> };
 */
export interface MessagesProviderProps {
  /** A table from `union-kit/locales`, or your own. It may be written inline. `undefined` changes nothing. */
  messages: Messages | undefined;
  /** The part of the app that gets this text. */
  children?: ReactNode;
}

/** The tables of the providers above, the nearest first. */
const TablesContext = /* @__PURE__ */ createContext<readonly Messages[]>([]);

/**
 * Replaces the built-in text of all that is below it. Its table lies over those of the providers
 * above, and a prop such as `clearLabel` wins over both.
 *
 * @example
 * import { de } from 'union-kit/locales';
 * root.render(<MessagesProvider messages={de}><App /></MessagesProvider>);
 */
export function MessagesProvider({ messages, children }: MessagesProviderProps): ReactElement {
  const above = useContext(TablesContext);
  const tables = useStableList([messages ?? {}, ...above], sameContent);
  const translate = useMemo(() => createTranslate(tables), [tables]);

  const [own] = tables;
  useEffect(() => {
    if (process.env.NODE_ENV !== 'production') {
      for (const problem of findProblems(own)) console.warn(`union-kit: ${problem}`);
    }
  }, [own]);

  return (
    <TablesContext.Provider value={tables}>
      <TranslateContext.Provider value={translate}>{children}</TranslateContext.Provider>
    </TablesContext.Provider>
  );
}
