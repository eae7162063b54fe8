import { childrenOf, entriesAt, isFilled, leavesOf, type Entries } from './entries.js';
import type { JsonSchema } from './jsonSchema.js';
import { emptyValue, foundIn, mayBeEmpty, placeOf } from './reading.js';
import type { Place, Reader, Reading } from './reading.js';
import { hasParts, takes, type ObjectShape, type Shape } from './shape.js';

/** Reads an object, a record, or a union of them. */
export function readObject(shape: Shape, place: Place, reader: Reader): Reading {
  const isLeftOut = mayBeEmpty(shape, place) && !hasDefaultTicks(shape, reader);
  const empty = emptyValue(place);
  // This also ends the descent into a recursive schema.
  if (isLeftOut && !place.entries.below.length) {
    return { value: empty, draft: empty, found: 'nothing' };
  }

  const { object, isMixed } = reader.chooseVariant(shape, place.entries);
  if (isMixed) {
    reader.refuse(place, 'These fields exclude each other. Clear some, or give the union a tag.');
  }
  const readPart = (key: string, schema: JsonSchema, entries: Entries): Reading =>
    reader.read(schema, {
      ...placeOf(place, key, entries),
      depth: place.depth + 1,
      isOptional: !object.required.has(key),
    });

  const parts = new Map<string, Reading>();
  for (const [key, schema] of object.fields) {
    parts.set(key, readPart(key, schema, entriesAt(place.entries, key)));
  }
  for (const [key, schema, entries] of otherKeys(object, place.entries, reader)) {
    const part = readPart(key, schema, entries);
    if (part.found !== 'nothing') parts.set(key, part);
    else if (isFilled(entries)) {
      reader.refuse(place, 'A key was not understood. Put one that has dots in brackets.');
    }
  }

  const found = foundIn([...parts.values()]);
  const hasNoAnswer = found !== 'answers';
  // A union's draft is one of its variants, or none.
  const hasNoVariant = hasNoAnswer && !shape.objects.includes(object);
  return {
    value: isLeftOut && hasNoAnswer ? empty : collect(parts, 'value'),
    draft: hasNoVariant ? undefined : collect(parts, 'draft'),
    found,
  };
}

/** Where all of an object's fields are checkboxes, none ticked is an answer, and not its default. */
function hasDefaultTicks({ hasDefault, objects }: Shape, { shapeOf }: Reader): boolean {
  if (!hasDefault) return false;
  const fields = objects.flatMap(({ fields }) => [...fields.values()].map(shapeOf));
  return fields.length > 0 && fields.every((field) => field.list || takes(field, 'boolean'));
}

/** The keys that a form has for a record, each with its schema and its entries. */
function* otherKeys(
  { fields, others }: ObjectShape,
  entries: Entries,
  { shapeOf }: Reader,
): Generator<[string, JsonSchema, Entries]> {
  if (!others.length) return;
  const isFlat = others.every(([, schema]) => !hasParts(shapeOf(schema)));
  for (const [key, own] of isFlat ? leavesOf(entries) : childrenOf(entries)) {
    const [, schema] = others.find(([pattern]) => pattern.test(key)) ?? [];
    const [first] = key.split(/[.[]/, 1);
    const isTaken = fields.has(key) || fields.has(first!) || first === '__proto__';
    if (schema && !isTaken) yield [key, schema, own];
  }
}

function collect(parts: Map<string, Reading>, side: 'value' | 'draft'): Record<string, unknown> {
  const object: Record<string, unknown> = {};
  for (const [key, part] of parts) {
    // Left out, a field named `constructor` would be found on the prototype.
    if (part[side] !== undefined || key in object) object[key] = part[side];
  }
  return object;
}
