import type { Ref } from 'react';
import type { OptionSource, OwnFields } from '../../options/optionTypes.js';
import type { NativeProps } from '../controlProps.js';
import type { ListProps, UnlistedItem } from '../list/listProps.js';

/** The props that both comboboxes have. */
export interface SearchProps<E extends OptionSource>
  extends
    ListProps<E, UnlistedItem<E, Partial<OwnFields<E>>>>,
    Omit<NativeProps<'input'>, 'type' | 'checked' | 'list' | 'multiple'> {
  /** Gets the `<input>`. */
  ref?: Ref<HTMLInputElement> | undefined;
}
