import { useEffect, useRef, useState } from 'react';
import type { ReactElement, RefObject } from 'react';
import { Announcement } from '../../dom/Announcement.js';
import type { Option } from '../../options/useOptions.js';

interface ChangeAnnouncementProps {
  selected: readonly Option[];
  box: RefObject<HTMLElement | null>;
  /** Whether the last press in the field was a finger's, which leaves focus where it was. */
  tapped: RefObject<boolean>;
  changeLabel: ((label: string, added: boolean) => string) | undefined;
}

/**
 * Announces the chips that come and go while the user is in the field. It goes by the value and not
 * by picks, so it is silent on one that the parent refuses, and tells of one that is rolled back.
 */
export function ChangeAnnouncement({
  selected,
  box,
  tapped,
  changeLabel = describeChange,
}: ChangeAnnouncementProps): ReactElement {
  const [text, setText] = useState('');
  const former = useRef(selected);
  useEffect(() => {
    if (former.current === selected) return;
    const changes = [
      ...lacking(former.current, selected).map(({ label }) => changeLabel(label, false)),
      ...lacking(selected, former.current).map(({ label }) => changeLabel(label, true)),
    ];
    former.current = selected;
    const { activeElement } = box.current!.getRootNode() as Document;
    const isInField = tapped.current || box.current!.contains(activeElement);
    if (changes.length) setText(isInField ? changes.join(', ') : '');
  }, [selected, box, tapped, changeLabel]);
  return <Announcement text={text} />;
}

/** The options of the first list that the second lacks. */
function lacking(options: readonly Option[], others: readonly Option[]): Option[] {
  const wires = new Set(others.map(({ wire }) => wire));
  return options.filter(({ wire }) => !wires.has(wire));
}

function describeChange(label: string, added: boolean): string {
  return `${label} ${added ? 'added' : 'removed'}`;
}
