import type { Option } from '../../options/readOptions.js';
import { sameItems } from '../../options/useStableList.js';

/** How far the app is in making an option of typed text. */
export type Creation =
  | { status: 'idle' }
  /** It is picked only while the selection is one of `expected`: else the field has moved on. */
  | { status: 'pending'; text: string; expected: readonly (readonly Option[])[] }
  | { status: 'refused'; text: string; reason: unknown };

export type CreationEvent =
  | { type: 'start'; text: string; selected: readonly Option[] }
  | { type: 'refuse'; reason: unknown }
  | { type: 'end' }
  /** The user has changed the selection. Among several, the creation is still wanted. */
  | { type: 'select'; selected: readonly Option[]; multiple: boolean | undefined }
  /** The user has typed, or has closed the list. */
  | { type: 'dismiss' }
  | { type: 'reset' };

export const IDLE: Creation = { status: 'idle' };

export function reduceCreation(creation: Creation, event: CreationEvent): Creation {
  if (event.type === 'start') {
    return { status: 'pending', text: event.text, expected: [event.selected] };
  }
  if (creation.status !== 'pending') return IDLE;
  switch (event.type) {
    case 'refuse':
      return { status: 'refused', text: creation.text, reason: event.reason };
    case 'end':
      return IDLE;
    case 'select':
      return {
        ...creation,
        expected: event.multiple ? [...creation.expected, event.selected] : [],
      };
    case 'dismiss':
      return creation;
    case 'reset':
      return { ...creation, expected: [] };
  }
}

/** Whether what has been created is still to be picked. */
export function isWanted(creation: Creation, selected: readonly Option[]): boolean {
  // In any order, since a server may sort a list.
  const wiresOf = (options: readonly Option[]): string[] => options.map(({ wire }) => wire).sort();
  return (
    creation.status === 'pending' &&
    creation.expected.some((each) => sameItems(wiresOf(each), wiresOf(selected), Object.is))
  );
}
