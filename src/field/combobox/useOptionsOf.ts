import { useInsertionEffect, useState } from 'react';
import { wireOf } from '../../enum/readEnum.js';
import type { EnumMember } from '../../enum/types.js';
import { optionsIn } from '../useChoice.js';
import type { Option } from '../../options/useOptions.js';
import type { Unlisted } from './defineSearchControl.js';

interface Sources extends Unlisted {
  options: readonly Option[];
  onSearch?: unknown;
}

/**
 * Gives the function that finds the options for a value, in the value's order. One that `options`
 * lack is as it last was among a server's results, else as in `knownOptions`, else, where `keeps`
 * says so, its wire form.
 */
export function useOptionsOf(
  { options, knownOptions, lockedValues, onSearch }: Sources,
  keeps: (value: unknown) => boolean,
): (value: unknown) => Option[] {
  const [seen] = useState(() => new Map<unknown, Option>());
  const remembers = !!onSearch;
  // Not a layout effect, which would miss the results that come while the control is hidden.
  useInsertionEffect(() => {
    if (remembers) for (const option of options) seen.set(option.value, option);
  }, [seen, options, remembers]);

  return (value) => {
    const byValue = (list: readonly Option[]): Map<unknown, Option> =>
      new Map(optionsIn(list, value).map((option) => [option.value, option]));
    const [listed, known] = [byValue(options), byValue(knownOptions)];

    function unlisted(member: EnumMember): Option | undefined {
      const wire = wireOf(member);
      const option =
        (remembers ? seen.get(member) : undefined) ??
        known.get(member) ??
        (keeps(member) ? { value: member, wire, label: wire } : undefined);
      return option && lockedValues.includes(member) ? { ...option, disabled: true } : option;
    }

    const byWire = new Map<string, Option>();
    for (const member of [value ?? []].flat() as EnumMember[]) {
      const option = listed.get(member) ?? unlisted(member);
      if (option) byWire.set(option.wire, option);
    }
    return [...byWire.values()];
  };
}
