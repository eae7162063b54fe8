import { isBlank, type Entries, type EntryValue } from './entries.js';
import { takes, type Shape } from './shape.js';

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

function toNumber(text: string): number | undefined {
  const number = Number(text);
  // A whole number of many digits, such as an id, would become one of its neighbours.
  const isRounded = /^[+-]?\d+$/.test(text) && !Number.isSafeInteger(number);
  const isExact = !isRounded || String(number) === text;
  return DECIMAL.test(text) && Number.isFinite(number) && isExact ? number : undefined;
}

function toBoolean(text: string): boolean | undefined {
  if (/^(on|true|1)$/i.test(text)) return true;
  return /^(off|false|0)$/i.test(text) ? false : undefined;
}

/** An entry as the member, number or boolean that the shape takes; else as it came. */
function convertEntry(entry: EntryValue, shape: Shape): unknown {
  if (typeof entry !== 'string') return entry;
  const member = shape.members.get(entry);
  if (member !== undefined) return member;
  const text = entry.trim();
  const value =
    (takes(shape, 'number') ? toNumber(text) : undefined) ??
    (takes(shape, 'boolean') ? toBoolean(text) : undefined);
  if (!shape.types.has('string')) return value ?? entry;
  // Where text will do as well, `007` and `on` are text.
  return String(value) === entry && shape.types.has(typeof value) ? value : entry;
}

/** Whether an entry is something that was typed or chosen. Spaces are, but only as text. */
function isAnswer(entry: EntryValue, { types, members }: Shape): boolean {
  return !isBlank(entry) || members.has(entry as string) || (!!entry && types.has('string'));
}

/** The different answers that a form has for one value. */
export function answersOf({ values }: Entries, shape: Shape): unknown[] {
  const answers = values
    .filter((entry) => isAnswer(entry, shape))
    .map((entry) => convertEntry(entry, shape));
  // A hidden field and a checkbox share a name, so that something is sent when that is not ticked.
  if (answers.every((answer) => typeof answer === 'boolean')) return answers.slice(-1);
  return [...new Set(answers)];
}

/** Whether a form says `false` by sending nothing, as a checkbox does. */
export const isUnticked = ({ values }: Entries, shape: Shape): boolean =>
  !values.length && takes(shape, 'boolean');
