import { childrenOf, entriesAt, entriesOf, type Entries } from './entries.js';
import type { JsonSchema } from './jsonSchema.js';
import { emptyValue, foundIn, mayBeEmpty, placeOf } from './reading.js';
import type { Place, Reader, Reading } from './reading.js';
import type { ListShape, Shape } from './shape.js';

export const isIndex = (key: string): boolean => /^\d+$/.test(key);

/** Reads a list or a tuple: from a name that is repeated, and from numbered names. */
export function readList(list: ListShape, shape: Shape, place: Place, reader: Reader): Reading {
  const { first, item, minItems } = list;
  const { entries } = place;
  const isLeftOut = minItems > 0 && mayBeEmpty(shape, place);
  const empty = emptyValue(place);
  if (isLeftOut && !entries.values.length && !entries.below.length) {
    return { value: empty, draft: first.length ? empty : [], found: 'nothing' };
  }

  const items: Reading[] = [];
  const readItem = (schema: JsonSchema, own: Entries): Reading =>
    reader.read(schema, {
      ...placeOf(place, items.length, own),
      // A list of lists can be recursive with no object in it.
      depth: place.depth + (reader.shapeOf(schema).list ? 1 : 0),
    });

  for (const [index, schema] of first.entries()) {
    const repeated = entries.values[index];
    const own = repeated === undefined ? entriesAt(entries, `${index}`) : entriesOf(repeated);
    items.push(readItem(schema, own));
  }
  // What is past the end of a tuple is for the schema to refuse.
  const rest = item ?? {};
  for (const entry of entries.values.slice(first.length)) {
    const reading = readItem(rest, entriesOf(entry));
    if (reading.found === 'answers') items.push(reading);
  }
  for (const row of numberedRows(entries, first.length)) {
    const reading = readItem(rest, row);
    if (reading.found !== 'nothing') items.push(reading);
  }
  if (hasUnnumberedRows(entries, reader.shapeOf(rest))) {
    reader.refuse(place, `The rows have no numbers. Name their fields as in ${place.name}.0.name.`);
  }

  const found = foundIn(items);
  const kept = first.length ? items : items.filter(({ value, draft }) => !isFile(value, draft));
  return {
    value: isLeftOut && found !== 'answers' ? empty : items.map(({ value }) => value),
    draft: kept.map(({ draft }) => draft),
    found: found === 'nothing' && entries.values.length ? 'blanks' : found,
  };
}

const isFile = (value: unknown, draft: unknown): boolean =>
  draft === undefined && value instanceof Blob;

function numberedRows(entries: Entries, from: number): Entries[] {
  return [...childrenOf(entries)]
    .filter(([key]) => isIndex(key) && Number(key) >= from)
    .sort(([first], [second]) => Number(first) - Number(second))
    .map(([, row]) => row);
}

/** Names such as `lines[][count]` and `lines.count` do not say which row a field belongs to. */
function hasUnnumberedRows(entries: Entries, { objects }: Shape): boolean {
  return [...childrenOf(entries).keys()].some(
    (key) => !isIndex(key) && objects.some(({ fields }) => !key || fields.has(key)),
  );
}
