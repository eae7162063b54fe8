import { Fragment, createElement, type ReactElement } from 'react';

/**
 * Renders a case: a node, or a function that is called with `argument`. The key keeps cases that
 * render the same elements from sharing their state.
 */
export function renderCase(key: string, found: unknown, argument: unknown): ReactElement {
  return createElement(Fragment, { key }, typeof found === 'function' ? found(argument) : found);
}
