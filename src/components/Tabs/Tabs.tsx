import { forwardRef } from 'react';
import type { ForwardedRef, ReactElement } from 'react';
import type { OptionsRemedy } from '../../enum/types.js';
import type { Options, OptionSource } from '../../options/optionTypes.js';
import { LinkTabs } from './LinkTabs.js';
import { PanelTabs } from './PanelTabs.js';
import type { TabsProps } from './tabsProps.js';

/**
 * Tabs over an enum. They switch between `panels`, of which a missing one does not compile; or
 * steer one panel, their `children`; or, with `renderLink`, are links for a router.
 *
 * @example
 * const Section = { Profile: 'profile', Billing: 'billing' } as const;
 * <Tabs label="Settings" options={Section} panels={{ profile: <Profile />, billing: <Billing /> }} />;
 */
export const Tabs = forwardRef(function Tabs(
  props: TabsProps<OptionSource>,
  ref: ForwardedRef<HTMLDivElement>,
): ReactElement {
  const given = (['panels', 'children', 'renderLink'] as const).filter((name) => props[name]);
  if (given.length > 1) {
    throw new TypeError(
      `union-kit: Tabs received ${given.join(' and ')}. Pass one, and put other content after <Tabs>.`,
    );
  }
  // This uses no hook, so that a Server Component can pass `renderLink`.
  const { renderLink } = props;
  return renderLink ? (
    <LinkTabs {...props} renderLink={renderLink} rootRef={ref} />
  ) : (
    <PanelTabs {...props} rootRef={ref} />
  );
  // `forwardRef`, which React 18 needs, cannot keep a type parameter.
}) as unknown as <const E extends Options<OptionsRemedy>>(props: TabsProps<E>) => ReactElement;
