import { useEffect, useState, version } from 'react';
import type { RefObject } from 'react';
import type { Option } from '../../options/readOptions.js';

/** React warns of markup in an `<option>` before 19.3, and in its canaries before 31 August 2026. */
const TEXT_ONLY = /^(18|19\.[0-2])\.|-(2025|20260[1-7]|202608[0-2])\d+$/;

/** What the options of a list show beside their labels. */
export interface StyledList {
  withIcons: boolean;
  withDescriptions: boolean;
}

/**
 * Only a styled list shows more than labels: the system's would show any text that is in an icon.
 * Server markup has labels alone too, since an older parser would drop the rest.
 */
export function useStyledList(
  select: RefObject<HTMLSelectElement | null>,
  options: readonly Option[],
): StyledList {
  const icons = !TEXT_ONLY.test(version) && options.some(({ icon }) => icon);
  const wanted = icons || options.some(({ description }) => description);
  const [styled, setStyled] = useState(false);
  useEffect(() => {
    // eslint-disable-next-line react-hooks/set-state-in-effect -- Only the page can tell.
    setStyled(wanted && getComputedStyle(select.current!).appearance === 'base-select');
  }, [select, wanted]);
  return { withIcons: styled && icons, withDescriptions: styled };
}
