import { childrenOf, entriesAt, isFilled, type Entries } from './entries.js';
import type { JsonSchema } from './jsonSchema.js';
import { answersOf, isUnticked } from './readEntry.js';
import { hasParts, type ObjectShape, type Shape, type ShapeOf } from './shape.js';

/** Variants that a form has not yet told apart. What is learnt of them serves each row of a list. */
interface Candidates {
  variants: ObjectShape[];
  /** The key whose literals tell them apart, if there is one. */
  tag: string | undefined;
  /** One object that takes the fields of each. */
  merged: ObjectShape;
  /** The keys that all of them have. */
  shared: string[];
  /** Fewer of them, by their places in `variants`. */
  narrowed: Map<string, Candidates>;
}

export interface Choice {
  object: ObjectShape;
  /** Whether fields of several variants are filled in, and no tag says which is meant. */
  isMixed: boolean;
}

export type ChooseVariant = (shape: Shape, entries: Entries) => Choice;

/** Gives a function that picks the variant of a union by its tags, and then by what is filled in. */
export function createChooseVariant(shapeOf: ShapeOf): ChooseVariant {
  const known = new Map<Shape, Candidates>();

  function candidatesOf(variants: ObjectShape[]): Candidates {
    const shared = [...variants[0]!.fields.keys()].filter((key) =>
      variants.every(({ fields }) => fields.has(key)),
    );
    const tag = shared.find((key) => isTag(key, variants, shapeOf));
    return { variants, tag, merged: merge(variants), shared, narrowed: new Map() };
  }

  function choose(candidates: Candidates, entries: Entries): Choice {
    const { variants, tag, merged, narrowed } = candidates;
    const fits = variants.map((variant) =>
      tag === undefined
        ? hasFilledFields(variant, merged, entries)
        : hasTag(variant, tag, entries, shapeOf),
    );
    const left = variants.filter((_, index) => fits[index]);
    if (!left.length) return { object: asSent(candidates, entries), isMixed: tag === undefined };
    if (left.length === variants.length) return { object: merged, isMixed: false };
    const key = fits.join();
    if (!narrowed.has(key)) narrowed.set(key, candidatesOf(left));
    return choose(narrowed.get(key)!, entries);
  }

  return (shape, entries) => {
    if (shape.objects.length === 1) return { object: shape.objects[0]!, isMixed: false };
    if (!known.has(shape)) known.set(shape, candidatesOf(shape.objects));
    return choose(known.get(shape)!, entries);
  };
}

/** A tag is a literal in every variant, and two of the variants have none in common. */
function isTag(key: string, variants: ObjectShape[], shapeOf: ShapeOf): boolean {
  const literals: string[][] = [];
  for (const { fields } of variants) {
    const shape = shapeOf(fields.get(key)!);
    if (hasParts(shape) || [...shape.types].some((type) => type !== 'null')) return false;
    literals.push([...shape.members.keys()]);
  }
  const first = new Set(literals[0]);
  return literals.slice(1).some((other) => !other.some((wire) => first.has(wire)));
}

function hasTag(variant: ObjectShape, tag: string, all: Entries, shapeOf: ShapeOf): boolean {
  const shape = shapeOf(variant.fields.get(tag)!);
  const entries = entriesAt(all, tag);
  const [answer] = isUnticked(entries, shape) ? [false] : answersOf(entries, shape);
  if (answer === undefined) return !variant.required.has(tag) || shape.types.has('null');
  return [...shape.members.values()].includes(answer as string);
}

function hasFilledFields(variant: ObjectShape, merged: ObjectShape, entries: Entries): boolean {
  const has = ({ fields, others }: ObjectShape, key: string): boolean =>
    fields.has(key) || others.some(([pattern]) => pattern.test(key));
  return [...childrenOf(entries)].every(
    ([key, child]) => has(variant, key) || !has(merged, key) || !isFilled(child),
  );
}

/** Where no variant fits, the form is refused, and its draft keeps whichever fields were sent. */
function asSent({ merged, shared }: Candidates, entries: Entries): ObjectShape {
  const keys = [...shared, ...childrenOf(entries).keys()].filter((key) => merged.fields.has(key));
  return { ...merged, fields: new Map(keys.map((key) => [key, merged.fields.get(key)!])) };
}

function merge(variants: ObjectShape[]): ObjectShape {
  if (variants.length === 1) return variants[0]!;
  const schemas = new Map<string, Set<JsonSchema>>();
  for (const [key, schema] of variants.flatMap(({ fields }) => [...fields])) {
    schemas.set(key, (schemas.get(key) ?? new Set<JsonSchema>()).add(schema));
  }
  const isRequired = (key: string): boolean => variants.every(({ required }) => required.has(key));
  return {
    fields: new Map([...schemas].map(([key, anyOf]) => [key, { anyOf: [...anyOf] }])),
    required: new Set([...schemas.keys()].filter(isRequired)),
    others: variants.flatMap(({ others }) => others),
  };
}
