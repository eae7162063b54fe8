import type { Translate } from '../messages/messages.js';
import type { Explained } from '../state/explain.js';

interface Failed extends Explained {
  message: string;
  error?: Failed | undefined;
}

/** Words an `error` state or a `refreshError` as `useErrorText` does, so the app's own `message` stands. */
export function describeFailure(failed: Failed, translate: Translate): string {
  const error = failed.error ?? failed;
  const explanation = error.message === failed.message && error['~union-kit'];
  return explanation ? (explanation.text ?? translate(explanation.reason)) : failed.message;
}

/**
 * Words what a promise was rejected with. An `Error` that has only a message is the app's own
 * sentence. Another library's error is for developers, and a control does not bundle its reader.
 */
export function describeRejection(reason: unknown, translate: Translate): string {
  const error = Object(reason);
  const isAppsOwn = error.constructor === Error && !Object.keys(error).length;
  const hasWords = isAppsOwn || error.status === 'error' || error['~union-kit'];
  return (hasWords && describeFailure(error, translate)) || translate('unknownError');
}
