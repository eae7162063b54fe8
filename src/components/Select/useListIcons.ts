import { useEffect, useState, version } from 'react';
import type { RefObject } from 'react';
import type { Option } from '../../options/useOptions.js';

/** Before 19.3, React warns of markup in an `<option>`. */
const TEXT_ONLY = /^(18|19\.[0-2])\./;

/**
 * Whether the options can hold their icons. Not in server markup, from which an older parser would
 * drop them, and not in the system's list, which would show any text that is in them.
 */
export function useListIcons(
  select: RefObject<HTMLSelectElement | null>,
  options: readonly Option[],
): boolean {
  const wanted = !TEXT_ONLY.test(version) && options.some(({ icon }) => icon);
  const [styled, setStyled] = useState(false);
  useEffect(() => {
    // eslint-disable-next-line react-hooks/set-state-in-effect -- Only the page can tell.
    setStyled(wanted && getComputedStyle(select.current!).appearance === 'base-select');
  }, [select, wanted]);
  return styled;
}
