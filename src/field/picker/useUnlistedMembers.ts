import { useMemo, useState } from 'react';
import type { Selection } from '../../listbox/listContext.js';
import { sameContent } from '../../options/sameContent.js';
import type { Option } from '../../options/readOptions.js';
import { sameItems } from '../../options/useStableList.js';

const NONE: readonly Option[] = [];

/**
 * The chosen members that `options` lack. A `MultiPicker` has no chips, so it lists them, or the
 * user could not remove one. One that is removed keeps its row until the list closes.
 */
export function useUnlistedMembers(
  options: readonly Option[],
  { selected, multiple }: Selection,
  isOpen: boolean,
): readonly Option[] {
  const [kept, setKept] = useState(NONE);
  const unlisted = useMemo(() => {
    if (!isOpen || !multiple) return NONE;
    const byWire = new Map([...kept, ...selected].map((option) => [option.wire, option]));
    for (const { wire } of options) byWire.delete(wire);
    return [...byWire.values()];
  }, [kept, options, selected, multiple, isOpen]);
  if (!sameItems(kept, unlisted, sameContent)) setKept(unlisted);
  return kept;
}
