import { isText, readLocale } from './createTranslate.js';
import { english } from './english.js';

/** The mistakes in a table that the types cannot catch, as when it comes from JSON. */
export function* findProblems(messages: unknown): Generator<string> {
  if (messages == null) return;
  if (typeof messages !== 'object') {
    yield `messages is a ${typeof messages}. Pass a table, such as de from 'union-kit/locales'.`;
    return;
  }
  for (const [key, message] of Object.entries(messages)) {
    if (message === undefined) continue;
    if (key === 'locale') {
      if (!readLocale(message)) yield 'messages.locale is no language tag. Write one like "pt-BR".';
    } else if (!Object.hasOwn(english, key)) {
      yield `there is no message "${key}". Use one of: ${Object.keys(english).join(', ')}.`;
    } else if (!isText(message) && !isText(message?.other)) {
      yield `messages.${key} has no text to fall back on. Give a text, or plural forms with "other".`;
    }
  }
}
