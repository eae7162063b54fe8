/** What a form sends: text, or a file. */
export type EntryValue = string | File;

/**
 * A form's entries at one name and below it. Names are split a step at a time, as the schema asks
 * for them, so a long name that it lacks costs nothing.
 */
export interface Entries {
  /** Those with just this name. */
  values: EntryValue[];
  /** Those with a longer name, each with the rest of it. */
  below: [rest: string, value: EntryValue][];
  children?: Map<string, Entries>;
}

export const MAX_ENTRIES = 100_000;

export const entriesOf = (...values: EntryValue[]): Entries => ({ values, below: [] });

/** Gives `undefined` for a form with too many entries. */
export function readEntries(form: Iterable<[string, EntryValue]>): Entries | undefined {
  const root = entriesOf();
  let count = 0;
  for (const [name, value] of form) {
    if (++count > MAX_ENTRIES) return undefined;
    // React adds these to the form of a server action.
    if (!name.startsWith('$ACTION_')) root.below.push([cleanName(name), cleanValue(value)]);
  }
  return root;
}

/** A form sends each line break as CRLF, and text from a file may start with a byte-order mark. */
export const cleanText = (text: string): string =>
  text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');

const cleanName = (name: string): string => cleanText(name).replace(/\[]$/, '');

function cleanValue(value: EntryValue): EntryValue {
  if (typeof value === 'string') return cleanText(value);
  // An empty file input sends a file with no name, which gets one on its way to a server action.
  return !value.size && /^(|blob|undefined)$/.test(value.name) ? '' : value;
}

/** A name's first step, and the rest if there is one: `a.b`, `a[b]` and `[a].b` all start with `a`. */
function splitName(name: string): [step: string, rest: string | undefined] {
  const [start, bracketed, plain] = /^\[([^\]]*)]|^(.?[^.[]*)/s.exec(name)!;
  const rest = name.slice(start.length);
  return [bracketed ?? plain!, rest ? rest.slice(rest[0] === '.' ? 1 : 0) : undefined];
}

/** The entries below, by the next step of their names. */
export function childrenOf(entries: Entries): Map<string, Entries> {
  return (entries.children ??= groupBelow(entries, splitName));
}

/** The entries below, by all the rest of their names, which may have dots as `example.com` does. */
export function leavesOf(entries: Entries): Map<string, Entries> {
  return groupBelow(entries, (name) => [name.replace(/^\[([^\]]*)]$/, '$1'), undefined]);
}

function groupBelow({ below }: Entries, split: typeof splitName): Map<string, Entries> {
  const groups = new Map<string, Entries>();
  for (const [name, value] of below) {
    const [step, rest] = split(name);
    let group = groups.get(step);
    if (!group) groups.set(step, (group = entriesOf()));
    if (rest === undefined) group.values.push(value);
    else group.below.push([rest, value]);
  }
  return groups;
}

/** The entries for a schema's key, which may itself have dots or brackets. */
export function entriesAt(entries: Entries, key: string): Entries {
  const whole = childrenOf(entries).get(key);
  if (whole || !/[.[]/.test(key)) return whole ?? entriesOf();
  const [step, rest] = splitName(cleanName(key));
  const child = childrenOf(entries).get(step) ?? entriesOf();
  return rest === undefined ? child : entriesAt(child, rest);
}

export const isBlank = (value: EntryValue): boolean => typeof value === 'string' && !value.trim();

export const isFilledBelow = ({ below }: Entries): boolean =>
  below.some(([, value]) => !isBlank(value));

export const isFilled = (entries: Entries): boolean =>
  !entries.values.every(isBlank) || isFilledBelow(entries);
