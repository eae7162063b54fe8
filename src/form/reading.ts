import type { ChooseVariant } from './chooseVariant.js';
import type { Entries } from './entries.js';
import type { JsonSchema } from './jsonSchema.js';
import type { Shape, ShapeOf } from './shape.js';

/** One value of the schema, and the entries that the form has for it. */
export interface Place {
  entries: Entries;
  /** Its dotted name, with the gaps between rows closed. */
  name: string;
  /** How many objects it lies within. */
  depth: number;
  isOptional: boolean;
}

export interface Reading {
  /** For the schema. `undefined` leaves the field out, here and in `draft`. */
  value: unknown;
  draft: unknown;
  /** What the form has under the names that the schema knows. */
  found: 'nothing' | 'blanks' | 'answers';
}

/** What the parts of one form's reading share. */
export interface Reader {
  shapeOf: ShapeOf;
  chooseVariant: ChooseVariant;
  read(schema: JsonSchema, place: Place): Reading;
  /** Reports what cannot be handed to the schema without a guess. */
  refuse(place: Place, message: string): void;
}

export function placeOf(parent: Place, key: string | number, entries: Entries): Place {
  const name = parent.name ? `${parent.name}.${key}` : `${key}`;
  return { entries, name, depth: parent.depth, isOptional: false };
}

export function foundIn(parts: Reading[]): Reading['found'] {
  if (parts.some(({ found }) => found === 'answers')) return 'answers';
  return parts.some(({ found }) => found === 'blanks') ? 'blanks' : 'nothing';
}

/** Whether the schema has a way to say that nothing was entered here. */
export const mayBeEmpty = (shape: Shape, { isOptional }: Place): boolean =>
  isOptional || shape.types.has('null');

/** That way, for a place that has one. */
export const emptyValue = ({ isOptional }: Place): null | undefined =>
  isOptional ? undefined : null;
