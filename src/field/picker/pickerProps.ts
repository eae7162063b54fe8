import type { ReactNode, Ref } from 'react';
import type { ValueOf } from '../../enum/types.js';
import type { Counts } from '../../options/counts.js';
import type { OptionSource } from '../../options/optionTypes.js';
import type { NativeProps } from '../controlProps.js';
import type { ListProps, UnlistedItem } from '../list/listProps.js';

/** The props that say how a picker looks and opens. */
export interface PickerSettings<E extends OptionSource> {
  /** Shown in the button while nothing is chosen. */
  placeholder?: ReactNode;
  /**
   * `'field'` looks like `Select`. `'filter'` is a compact button that holds the label and what is
   * chosen. `'bare'` has only your content and the focus ring, and its label is unseen.
   * @default 'field'
   */
  variant?: 'field' | 'filter' | 'bare' | undefined;
  /**
   * Puts a search box at the top of the popup. With `onSearch` or `onCreate` there always is one.
   * @default false
   */
  searchable?: boolean | undefined;
  /** A number beside a member: a table keyed by value, or a function of the value. */
  counts?: Counts<NoInfer<ValueOf<E>>> | undefined;
  /** Whether the popup is open. Without it, the picker keeps that state itself. */
  open?: boolean | undefined;
  /** Hears when the popup opens or closes, or with `open`, when the user asks for that. */
  onOpenChange?: ((open: boolean) => void) | undefined;
  /**
   * The edge of the button with which a wider popup lines up.
   * @default 'start'
   */
  align?: 'start' | 'end' | undefined;
}

/** The props that both pickers have. An unlisted item needs its own fields, for `renderValue`. */
export interface SharedPickerProps<E extends OptionSource>
  extends PickerSettings<E>, ListProps<E, UnlistedItem<E>>, Omit<NativeProps<'button'>, 'type'> {
  /** `'off'` keeps the browser from restoring a pick after going back. */
  autoComplete?: string | undefined;
  /** Gets the `<button>`. */
  ref?: Ref<HTMLButtonElement> | undefined;
}
