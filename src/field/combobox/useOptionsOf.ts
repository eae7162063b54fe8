import { useInsertionEffect, useState } from 'react';
import { wireOf } from '../../enum/readEnum.js';
import type { EnumMember } from '../../enum/types.js';
import { optionsIn } from '../../options/useOptions.js';
import type { Option } from '../../options/useOptions.js';
import type { Unlisted } from './defineSearchControl.js';

interface Sources extends Unlisted {
  options: readonly Option[];
  value?: unknown;
  defaultValue?: unknown;
  onSearch?: unknown;
}

export interface OptionFinder {
  /** The options for a value, in the value's order. */
  optionsOf: (value: unknown) => Option[];
  /** Keeps picked options, which a server's next results may lack. */
  remember: (options: readonly Option[]) => void;
}

/**
 * A member that `options` lack is as it last was among a server's results, if it has been chosen;
 * else as in `knownOptions`; else, where `keeps` says so, its wire form.
 */
export function useOptionsOf(sources: Sources, keeps: (value: unknown) => boolean): OptionFinder {
  const { options, value: given, defaultValue, knownOptions, lockedValues } = sources;
  const [remembered] = useState(() => new Map<unknown, Option>());
  const remembers = !!sources.onSearch;

  function remember(chosen: readonly Option[]): void {
    if (remembers) for (const option of chosen) remembered.set(option.value, option);
  }
  // Not a layout effect, which would miss the results that come while the control is hidden.
  useInsertionEffect(() => {
    if (remembers) remember(optionsIn(options, [given, defaultValue, ...remembered.keys()].flat()));
  });

  function optionsOf(value: unknown): Option[] {
    const byValue = (list: readonly Option[]): Map<unknown, Option> =>
      new Map(optionsIn(list, value).map((option) => [option.value, option]));
    const [listed, known] = [byValue(options), byValue(knownOptions)];

    function unlisted(member: EnumMember): Option | undefined {
      const wire = wireOf(member);
      const option: Option | undefined =
        (remembers ? remembered.get(member) : undefined) ??
        known.get(member) ??
        (keeps(member) ? { value: member, wire, label: wire } : undefined);
      // By today's `disabledValues`, and not by those of the render in which it was last listed.
      const disabled = !!option?.item?.disabled || lockedValues.includes(member);
      return option && disabled !== !!option.disabled ? { ...option, disabled } : option;
    }

    const byWire = new Map<string, Option>();
    for (const member of [value ?? []].flat() as EnumMember[]) {
      const option = listed.get(member) ?? unlisted(member);
      if (option) byWire.set(option.wire, option);
    }
    return [...byWire.values()];
  }

  return { optionsOf, remember };
}
