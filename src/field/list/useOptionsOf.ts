import { useInsertionEffect, useRef } from 'react';
import type { EnumMember } from '../../enum/types.js';
import { useTranslate } from '../../messages/useTranslate.js';
import type { OptionSource } from '../../options/optionTypes.js';
import { standInFor } from '../../options/standIn.js';
import { optionsIn } from '../../options/readOptions.js';
import type { Option } from '../../options/readOptions.js';
import type { Pages, SearchSettings, SearchState } from '../../search/searchSettings.js';
import type { SearchSetup } from '../../search/useSearch.js';
import type { Unlisted } from './defineListControl.js';

export interface Sources extends Unlisted, Pick<SearchSettings<OptionSource>, 'state'> {
  options: readonly Option[];
  value?: unknown;
  defaultValue?: unknown;
  onSearch?: unknown;
  knownState?: SearchState | undefined;
}

export interface OptionFinder {
  /** The options for a value, in the value's order. */
  optionsOf: (value: unknown) => Option[];
  /** Keeps picked options, which a server's next results may lack. */
  remember: SearchSetup['onSelect'];
}

/**
 * A member that `options` lack is as it last was among a server's results, if it has been chosen;
 * else as it was created; else as in `knownOptions`; else, where `keeps` says so, a stand-in.
 */
export function useOptionsOf(sources: Sources, keeps: (value: unknown) => boolean): OptionFinder {
  const { options, value: given, defaultValue, knownOptions, lockedValues } = sources;
  const translate = useTranslate();
  const results = useRef<Map<unknown, Option>>(undefined);
  const created = useRef<Map<unknown, Option>>(undefined);
  const searches = !!sources.onSearch;

  function keepResults(values: unknown[]): void {
    const kept = (results.current ??= new Map());
    for (const option of optionsIn(options, [...values, ...kept.keys()]))
      kept.set(option.value, option);
  }
  // Not a layout effect, which would miss the results that come while the control is hidden.
  useInsertionEffect(() => {
    if (searches) keepResults([given, defaultValue].flat());
  });

  function optionsOf(value: unknown): Option[] {
    if (value == null) return [];
    // The usual case, which a table has a thousand times.
    const only = options.find((option) => option.value === value);
    if (only) return [only];

    const byValue = (list: readonly Option[]): Map<unknown, Option> =>
      new Map(optionsIn(list, value).map((option) => [option.value, option]));
    const listed = byValue(options);
    let known: Map<unknown, Option> | undefined;

    function unlisted(member: EnumMember): Option | undefined {
      known ??= byValue(knownOptions);
      const option =
        (searches ? results.current?.get(member) : undefined) ??
        created.current?.get(member) ??
        known.get(member);
      // By today's `disabledValues`, and not by those of the render in which it was last listed.
      const disabled = !!option?.item?.disabled || lockedValues.includes(member);
      if (option) return disabled === !!option.disabled ? option : { ...option, disabled };
      const label = awaitsLabels(sources) ? translate('loading') : undefined;
      return keeps(member) ? standInFor(member, disabled, label) : undefined;
    }

    const byWire = new Map<string, Option>();
    for (const member of [value].flat() as EnumMember[]) {
      const option = listed.get(member) ?? unlisted(member);
      if (option) byWire.set(option.wire, option);
    }
    return [...byWire.values()];
  }

  return {
    optionsOf,
    remember(chosen, made) {
      if (searches) keepResults(chosen.map(({ value }) => value));
      if (made) (created.current ??= new Map()).set(made.value, made);
    },
  };
}

/** Whether a value may be a member though `options` lack it. */
export function isPartial({ onSearch, state, knownState }: Sources): boolean {
  const isAwaited = state?.status === 'loading' || state?.status === 'error';
  return !!(onSearch || knownState || isAwaited || (state as Pages | undefined)?.hasMore);
}

// A search's own loading brings no label: it comes and goes with each text.
function awaitsLabels({ onSearch, state, knownState }: Sources): boolean {
  const isLoading = knownState?.status === 'loading' || !!knownState?.refreshing;
  return isLoading || (!onSearch && state?.status === 'loading');
}
