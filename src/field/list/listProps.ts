import type { ValueOf } from '../../enum/types.js';
import type { OptionItem, OptionSource, OwnFields } from '../../options/optionTypes.js';
import type { OnCreate } from '../../search/commands/useCreation.js';
import type { SearchSettings, SearchState } from '../../search/searchSettings.js';

/** An item for a member that `options` may lack. */
export type UnlistedItem<E, Own = OwnFields<E>> = NoInfer<OptionItem<ValueOf<E>> & Own>;

/** The props of the four controls that draw their own list. */
export interface ListProps<E extends OptionSource, Item> extends SearchSettings<E> {
  /** Label a value that `options` lack, as when a form opens with one. They are not offered. */
  knownOptions?: readonly Item[] | undefined;
  /** The state of `knownOptions`. While it loads, a value with no label shows as loading. */
  knownState?: SearchState | undefined;
  /**
   * Adds the row "Create “xyz”" while no option or chosen member has that label. Give the new item,
   * or a promise of it, and it is picked. `undefined` picks nothing, and a rejection shows in the list.
   */
  onCreate?: OnCreate<Item> | undefined;
}

/** The props that are left for the field and its element, without the list's own. */
export function withoutListProps<
  Props extends Omit<ListProps<OptionSource, OptionItem>, 'knownOptions'>,
>(
  props: Props & { knownOptions: unknown; lockedValues: unknown },
): Omit<Props, keyof ListProps<OptionSource, OptionItem> | 'lockedValues'> {
  const {
    filter,
    renderOption,
    onSearch,
    searchDelay,
    state,
    actions,
    onCreate,
    knownOptions,
    knownState,
    lockedValues,
    resultsLabel,
    loadingLabel,
    retryLabel,
    clearLabel,
    ...rest
  } = props;
  // The compiler keeps a generic rest as a longer `Omit` of the same keys.
  return rest as never;
}
