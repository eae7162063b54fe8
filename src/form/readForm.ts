import { createChooseVariant } from './chooseVariant.js';
import { childrenOf, isBlank, isFilledBelow, type Entries } from './entries.js';
import type { Problem } from './errorTable.js';
import type { JsonSchema } from './jsonSchema.js';
import { answersOf } from './readEntry.js';
import { readField } from './readField.js';
import { isIndex, readList } from './readList.js';
import { readObject } from './readObject.js';
import type { Place, Reader, Reading } from './reading.js';
import { createShapeOf, takesEntry, type Shape } from './shape.js';

export const MAX_DEPTH = 32;

export interface FormReading extends Reading {
  /** What could not be read. */
  refusals: Problem[];
}

/** Reads what the schema wants from a form. It gives `undefined` for one that is nested too deeply. */
export function readForm(root: JsonSchema, entries: Entries): FormReading | undefined {
  const shapeOf = createShapeOf(root);
  const refusals: Problem[] = [];
  let isTooDeep = false;

  function read(schema: JsonSchema, place: Place): Reading {
    const shape = shapeOf(schema);
    const kind = kindOf(shape, place.entries);
    // A level that the form does not have is only looked at to be left out.
    const levels = place.depth - (place.entries.below.length ? 0 : 1);
    isTooDeep ||= kind !== 'field' && levels > MAX_DEPTH;
    if (isTooDeep) return { value: undefined, draft: undefined, found: 'nothing' };
    if (kind === 'field') return readField(shape, place, reader);
    if (kind === 'object') return readObject(shape, place, reader);
    return readList(shape.list!, shape, place, reader);
  }

  const reader: Reader = {
    shapeOf,
    chooseVariant: createChooseVariant(shapeOf),
    read,
    refuse: ({ name }, message) => refusals.push([name, message]),
  };
  // Whatever else the schema takes, a form is an object.
  const shape = { ...shapeOf(root), types: new Set<string>() };
  if (!shape.objects.length) {
    throw new TypeError(
      'union-kit: parseForm needs the schema of an object, or of a union of objects. Wrap this one in an object whose key is the name of the field.',
    );
  }
  const reading = readObject(shape, { entries, name: '', depth: 0, isOptional: false }, reader);
  return isTooDeep ? undefined : { ...reading, refusals };
}

/** Where a shape takes several kinds of value, the form's names say which it has. */
function kindOf(shape: Shape, entries: Entries): 'field' | 'object' | 'list' {
  const { list, objects } = shape;
  if (objects.length && isFilledBelow(entries)) {
    return list && [...childrenOf(entries).keys()].every(isIndex) ? 'list' : 'object';
  }
  if (list) return takesEntry(shape) && isOneValue(shape, entries) ? 'field' : 'list';
  // Text in the place of an object goes to the schema, to be refused there.
  return objects.length && !takesEntry(shape) && entries.values.every(isBlank) ? 'object' : 'field';
}

function isOneValue(shape: Shape, entries: Entries): boolean {
  const [answer] = answersOf(entries, shape);
  if (answer === undefined || entries.values.length > 1) return false;
  return typeof answer !== 'string' || shape.types.has('string') || shape.members.has(answer);
}
