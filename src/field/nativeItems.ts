import type { Option } from '../options/readOptions.js';

/** The choice that a control is to show, by wire form. */
export interface Shown {
  chosen: readonly string[];
  /** What a form reset leads to. */
  defaults: readonly string[];
  /** Whether nothing chosen is submitted as `''`. */
  clearable?: boolean | undefined;
}

/** Reads and writes the choice in one kind of markup. `box` is the element around that markup. */
export interface NativeItems {
  /** The element that its form lists, through which a reset reaches the control. */
  fieldOf(box: Element): Element;
  /** What the control shows now. */
  read(box: Element): string[];
  /** What the server chose, in markup that is about to be hydrated. */
  adoptServed(box: Element): string[];
  /** Shows a pick that the browser has restored, where it cannot do so in the items themselves. */
  restore?(box: Element, options: readonly Option[]): void;
  write(box: Element, shown: Shown): void;
}
