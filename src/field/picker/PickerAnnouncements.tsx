import type { ReactElement } from 'react';
import { Announcement } from '../../dom/Announcement.js';
import { holdsFocus } from '../../dom/focus.js';
import type { Summary } from '../../search/summary.js';
import { ChangeAnnouncement, describeEach } from '../list/ChangeAnnouncement.js';
import type { Change } from '../list/ChangeAnnouncement.js';
import type { Picker } from './usePicker.js';

/** Of more members than this at once, only the new total is announced. */
const MOST_NAMED = 3;

interface PickerAnnouncementsProps {
  picker: Picker;
  summary: Summary | undefined;
}

/** Tells a screen reader of the results, and of each change while the user is in the picker. */
export function PickerAnnouncements({ picker, summary }: PickerAnnouncementsProps): ReactElement {
  const { opener, list, translate } = picker;
  const { selected, multiple } = list.context;

  function describe(change: Change): string {
    const { added, removed } = change;
    if (!holdsFocus(opener.current!.parentElement!)) return '';
    if (!multiple && added[0]) return translate('selected', { label: added[0].label });
    return added.length + removed.length > MOST_NAMED
      ? translate('selectedCount', { count: selected.length })
      : describeEach(change, translate);
  }

  return (
    <>
      <Announcement text={summary?.announcement} />
      <ChangeAnnouncement {...{ selected, describe }} />
    </>
  );
}
