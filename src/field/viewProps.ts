import type { RefObject } from 'react';
import type { Option } from '../options/readOptions.js';

/** The app's handlers, with the enum's type erased. */
export interface Handlers<V = unknown> {
  onChange?: ((value: V) => void) | undefined;
  changeAction?: ((value: V) => unknown) | undefined;
}

/** The stable forms of the props that apps write inline. */
export interface Resolved<Native> {
  options: readonly Option[];
  elementRef: RefObject<Native | null>;
  /** Holds those of the latest render. */
  handlersRef: RefObject<Handlers>;
}

/** The props that decide a control's behaviour, with the enum's type erased. */
export interface BehaviourProps<Native> extends Resolved<Native> {
  value?: unknown;
  defaultValue?: unknown;
  readOnly?: boolean | undefined;
  clearable?: boolean | undefined;
}
