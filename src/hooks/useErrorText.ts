'use client';

import { useCallback } from 'react';
import { useTranslate } from '../messages/useTranslate.js';
import { explain } from '../state/explain.js';

/**
 * Gives the function that words an error for an end user: the server's own message for a 4xx that
 * has one, and else a sentence for the cause, in the provider's language. It takes any library's
 * error, or a whole `error` state. Of a state that was written by hand it gives the `message`.
 *
 * @example
 * const errorText = useErrorText();
 * const error = save.status === 'error' && errorText(save);
 */
export function useErrorText(): (error: unknown) => string {
  const translate = useTranslate();
  return useCallback(
    (error) => {
      const { text, reason } = explain(error);
      return text ?? translate(reason);
    },
    [translate],
  );
}
