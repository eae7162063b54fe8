import type { StandardJSONSchemaV1 } from '@standard-schema/spec';
import { oncePer } from '../enum/once.js';
import { splitPointer } from './splitPointer.js';

export type Literal = string | number | boolean | null;

/** The keywords that say what kind of value is wanted. To check it is left to the schema. */
export interface JsonSchema {
  $ref?: string;
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  allOf?: JsonSchema[];
  type?: string | string[];
  format?: string;
  const?: Literal;
  enum?: Literal[];
  default?: unknown;
  properties?: Record<string, JsonSchema>;
  required?: string[];
  propertyNames?: JsonSchema;
  patternProperties?: Record<string, JsonSchema>;
  additionalProperties?: JsonSchema | false;
  prefixItems?: JsonSchema[];
  items?: JsonSchema | false;
  minItems?: number;
  /** The kit's own: the schema takes only this kind of value, which no form can send. */
  unsendable?: string | undefined;
}

interface ZodContext {
  zodSchema: { _zod: { def: { type: string; coerce?: boolean } } };
  jsonSchema: JsonSchema;
}

interface ArkTypeContext {
  code: string;
  base: JsonSchema;
  domain?: string;
  proto?: { name: string };
}

const unsendable = (kind: string): JsonSchema | undefined =>
  /^(date|bigint|set|map)$/i.test(kind) ? { unsendable: kind.toLowerCase() } : undefined;

/** These keep each library from throwing for what JSON Schema cannot say, and note what that is. */
const LIBRARY_OPTIONS: Record<string, Record<string, unknown> | undefined> = {
  zod: {
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }: ZodContext): void {
      const { type, coerce } = zodSchema._zod.def;
      // `z.preprocess` is a pipe that is described by its end, yet may well take text.
      if (type === 'pipe') delete jsonSchema.unsendable;
      else if (!coerce) Object.assign(jsonSchema, unsendable(type));
    },
  },
  valibot: {
    errorMode: 'ignore',
    overrideSchema: (context: { valibotSchema: { type: string } }) =>
      unsendable(context.valibotSchema.type),
  },
  arktype: {
    fallback: ({ code, base, domain, proto }: ArkTypeContext) =>
      unsendable(domain ?? proto?.name ?? code) ?? base,
  },
};

/** The JSON Schema of what a schema takes. It throws for a schema that has none. */
export const describeSchema = /* @__PURE__ */ oncePer((schema: StandardJSONSchemaV1): JsonSchema =>
  schema['~standard'].jsonSchema.input({
    target: 'draft-2020-12',
    libraryOptions: LIBRARY_OPTIONS[schema['~standard'].vendor],
  }),
);

/** What a `$ref` such as `#/$defs/Line` points at. */
function resolve(ref: string, root: JsonSchema): JsonSchema {
  const found = splitPointer(ref)
    .slice(1)
    .reduce((at, step) => at?.[step] ?? at?.[decodeURIComponent(step)], Object(root));
  return found ?? {};
}

/** The plain schemas of which a value has to fit one, with references and `allOf` worked in. */
export function alternativesOf(
  schema: JsonSchema,
  root: JsonSchema,
  within: JsonSchema[] = [],
): JsonSchema[] {
  if (within.includes(schema)) return [];
  const { $ref, anyOf, oneOf, allOf = [], ...own } = schema;
  const expand = (part: JsonSchema): JsonSchema[] =>
    alternativesOf(part, root, [...within, schema]);
  const choices = [
    $ref ? [resolve($ref, root)] : undefined,
    anyOf,
    oneOf,
    ...allOf.map((part) => [part]),
  ];
  return choices.reduce<JsonSchema[]>(
    (all, choice) =>
      choice?.flatMap(expand).flatMap((part) => all.map((other) => intersect(other, part))) ?? all,
    [own],
  );
}

function intersect(first: JsonSchema, second: JsonSchema): JsonSchema {
  const both = { ...first, ...second };
  if (!first.properties || !second.properties) return both;
  const properties = new Map(Object.entries(first.properties));
  for (const [key, schema] of Object.entries(second.properties)) {
    const other = properties.get(key);
    properties.set(key, other ? { allOf: [other, schema] } : schema);
  }
  const required = [...(first.required ?? []), ...(second.required ?? [])];
  return { ...both, properties: Object.fromEntries(properties), required };
}
