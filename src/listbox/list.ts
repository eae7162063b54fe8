import type { EnumMember } from '../enum/types.js';
import type { MarkupProps, OptionSource } from '../options/optionTypes.js';
import type { Option } from '../options/readOptions.js';
import { isOption, nameOf } from './commands.js';
import type { Row } from './commands.js';
import type { ListContext } from './listContext.js';
import type { ListEvent, ListState } from './listState.js';

/** A list, as its control hands it to the parts that show it and work it. */
export interface List extends MarkupProps<OptionSource> {
  id: string;
  state: ListState;
  context: ListContext;
  dispatch: (event: ListEvent) => void;
  /** The options that are listed, which a closed list has none of. */
  results: readonly Option[];
  active: Row | undefined;
  /** The text of the last row, while a further page loads. */
  loadingMore: string | undefined;
  /** Called while the end is near, and more options may follow. */
  onNearEnd: ((byUser: boolean) => void) | undefined;
  /** The number to show beside a member. */
  countOf?: ((value: EnumMember) => string | undefined) | undefined;
  classNames?: { list?: string | undefined; option?: string | undefined } | undefined;
}

/** An id that belongs to the member and not to its place, so that a new match is announced. */
export function rowId(listId: string, row: Row): string {
  return isOption(row)
    ? `${listId}-${row.wire.replace(/\W/g, (letter) => `-${letter.charCodeAt(0)}-`)}`
    : `${listId}.${nameOf(row)}`;
}

/** The event of a press, or of Enter, on a row. */
export function choose(row: Row, by: 'key' | 'pointer'): ListEvent {
  return isOption(row) ? { type: 'pick', option: row, by } : { type: 'run', command: row, by };
}
