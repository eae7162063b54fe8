import { oncePer } from '../enum/once.js';
import { cleanText } from './entries.js';
import { alternativesOf, type JsonSchema, type Literal } from './jsonSchema.js';

/** All that a schema takes at one place, sorted by how a form sends it. */
export interface Shape {
  /** Of `string`, `number`, `boolean`, `null`, `file` and `any`, those that it takes any value of. */
  types: Set<string>;
  /** Its literals, by their wire forms. */
  members: Map<string, Literal>;
  memberTypes: Set<string>;
  objects: ObjectShape[];
  list?: ListShape;
  hasDefault: boolean;
  unsendable?: string | undefined;
}

export interface ObjectShape {
  fields: Map<string, JsonSchema>;
  required: Set<string>;
  /** For a record: what it takes under other keys. */
  others: [key: RegExp, value: JsonSchema][];
}

export interface ListShape {
  /** A tuple's items. */
  first: JsonSchema[];
  item: JsonSchema | undefined;
  minItems: number;
}

export type ShapeOf = (schema: JsonSchema) => Shape;

/** Gives the shapes of the parts of `root`, each when it is asked for, since they may be recursive. */
export function createShapeOf(root: JsonSchema): ShapeOf {
  return oncePer((schema: JsonSchema): Shape => {
    const shape: Shape = {
      types: new Set(),
      members: new Map(),
      memberTypes: new Set(),
      objects: [],
      hasDefault: false,
    };
    for (const alternative of alternativesOf(schema, root))
      addAlternative(shape, alternative, root);
    return shape;
  });
}

const literalsOf = (schema: JsonSchema): Literal[] | undefined =>
  schema.const === undefined ? schema.enum : [schema.const];

function addAlternative(shape: Shape, schema: JsonSchema, root: JsonSchema): void {
  shape.hasDefault ||= 'default' in schema;
  shape.unsendable ??= schema.unsendable;
  if (schema.unsendable) return;
  const literals = literalsOf(schema);
  if (literals) return literals.forEach((literal) => addLiteral(shape, literal));
  for (const type of [schema.format === 'binary' ? 'file' : (schema.type ?? 'any')].flat()) {
    if (type === 'object') shape.objects.push(objectShape(schema, root));
    else if (type === 'array') shape.list = listShape(schema, shape.list);
    else shape.types.add(type === 'integer' ? 'number' : type);
  }
}

function addLiteral({ types, members, memberTypes }: Shape, literal: Literal): void {
  // A form sends half of a surrogate pair as U+FFFD.
  const wire = cleanText(String(literal)).replace(/\p{Cs}/gu, '\uFFFD');
  memberTypes.add(typeof literal);
  if (literal === null) types.add('null');
  else if (literal === wire || !members.has(wire)) members.set(wire, literal);
}

function objectShape(schema: JsonSchema, root: JsonSchema): ObjectShape {
  const { properties = {}, patternProperties = {}, additionalProperties, propertyNames } = schema;
  const fields = new Map(Object.entries(properties));
  const others = Object.entries(patternProperties).map(([pattern, value]): [RegExp, JsonSchema] => [
    new RegExp(pattern),
    value,
  ]);
  if (additionalProperties) {
    // A record whose keys are members is an object with those fields.
    for (const keys of alternativesOf(propertyNames ?? {}, root).map(literalsOf)) {
      if (!keys) others.push([/^/, additionalProperties]);
      keys?.forEach((key) => fields.set(String(key), additionalProperties));
    }
  }
  fields.delete('__proto__');
  return { fields, required: new Set(schema.required), others };
}

/** Of several kinds of list, one that takes the items of each. */
function listShape(schema: JsonSchema, other: ListShape | undefined): ListShape {
  const { prefixItems = [], items = prefixItems.length ? false : {}, minItems = 0 } = schema;
  if (!other) return { first: prefixItems, item: items || undefined, minItems };
  const anyOf = [...other.first, other.item, ...prefixItems, items].filter((item) => !!item);
  return { first: [], item: { anyOf }, minItems: Math.min(minItems, other.minItems) };
}

/** Whether a shape takes anything that is one entry of a form. */
export const takesEntry = ({ types, members }: Shape): boolean =>
  members.size > 0 || types.size > Number(types.has('null'));

/** Whether a shape takes a value that has parts with names of their own. */
export const hasParts = ({ objects, list }: Shape): boolean => objects.length > 0 || !!list;

/** Whether a shape takes a value of this type: any, or some literal. */
export const takes = (shape: Shape, type: 'number' | 'boolean'): boolean =>
  shape.types.has(type) || shape.memberTypes.has(type);
