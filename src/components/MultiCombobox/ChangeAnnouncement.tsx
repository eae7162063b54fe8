import { useEffect, useRef, useState } from 'react';
import type { ReactElement, RefObject } from 'react';
import { Announcement } from '../../dom/Announcement.js';
import { useTranslate } from '../../messages/useTranslate.js';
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
  changeLabel,
}: ChangeAnnouncementProps): ReactElement {
  const translate = useTranslate();
  const [text, setText] = useState('');
  const former = useRef(selected);
  useEffect(() => {
    if (former.current === selected) return;
    const describe = ({ label }: Option, added: boolean): string =>
      changeLabel?.(label, added) ?? translate(added ? 'added' : 'removed', { label });
    const changes = [
      ...lacking(former.current, selected).map((option) => describe(option, false)),
      ...lacking(selected, former.current).map((option) => describe(option, true)),
    ];
    former.current = selected;
    const { activeElement } = box.current!.getRootNode() as Document;
    const isInField = tapped.current || box.current!.contains(activeElement);
    if (changes.length) setText(isInField ? changes.join(', ') : '');
  }, [selected, box, tapped, changeLabel, translate]);
  return <Announcement text={text} />;
}

/** The options of the first list that the second lacks. */
function lacking(options: readonly Option[], others: readonly Option[]): Option[] {
  const wires = new Set(others.map(({ wire }) => wire));
  return options.filter(({ wire }) => !wires.has(wire));
}
