import type { Ref } from 'react';
import type { ValueOf } from '../../enum/types.js';
import type { OptionItem, OptionSource, OwnFields } from '../../options/optionTypes.js';
import type { SearchSettings } from '../../search/searchSettings.js';
import type { NativeProps } from '../controlProps.js';

/** The props that both comboboxes have. */
export interface SearchProps<E extends OptionSource>
  extends SearchSettings<E>, Omit<NativeProps<'input'>, 'type' | 'checked' | 'list' | 'multiple'> {
  /** Label a value that `options` lack, as when a form opens with one. They are never listed. */
  knownOptions?: readonly NoInfer<OptionItem<ValueOf<E>> & Partial<OwnFields<E>>>[] | undefined;
  /** Gets the `<input>`. */
  ref?: Ref<HTMLInputElement> | undefined;
}
