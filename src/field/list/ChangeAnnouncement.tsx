import { useEffect, useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { Announcement } from '../../dom/Announcement.js';
import type { Translate } from '../../messages/messages.js';
import type { Option } from '../../options/readOptions.js';

/** The members that have come and gone. */
export interface Change {
  added: readonly Option[];
  removed: readonly Option[];
}

interface ChangeAnnouncementProps {
  selected: readonly Option[];
  /** Gives `''` where there is nothing to say, as when the user is not in the field. */
  describe: (change: Change) => string;
}

/**
 * Announces the members that come and go. It goes by the value and not by picks, so it is silent on
 * one that the parent refuses, and tells of one that is rolled back.
 */
export function ChangeAnnouncement({ selected, describe }: ChangeAnnouncementProps): ReactElement {
  const [text, setText] = useState('');
  const former = useRef(selected);
  useEffect(() => {
    if (former.current === selected) return;
    const [added, removed] = [lacking(selected, former.current), lacking(former.current, selected)];
    former.current = selected;
    if (added.length || removed.length) setText(describe({ added, removed }));
  }, [selected, describe]);
  return <Announcement text={text} />;
}

/** "Small removed, Large added". */
export function describeEach(
  { added, removed }: Change,
  translate: Translate,
  changeLabel?: (label: string, added: boolean) => string,
): string {
  const describe = (options: readonly Option[], isAdded: boolean): string[] =>
    options.map(
      ({ label }) =>
        changeLabel?.(label, isAdded) ?? translate(isAdded ? 'added' : 'removed', { label }),
    );
  return [...describe(removed, false), ...describe(added, true)].join(', ');
}

/** The options of the first list that the second lacks. */
function lacking(options: readonly Option[], others: readonly Option[]): Option[] {
  const wires = new Set(others.map(({ wire }) => wire));
  return options.filter(({ wire }) => !wires.has(wire));
}
