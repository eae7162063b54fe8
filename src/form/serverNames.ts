import { splitPointer } from './splitPointer.js';

/** Steps that stand for the object itself, where a message belongs to none of its fields. */
const WHOLE = /^(non_?field_?errors|__all__|_schema|base)$/i;

/** Where an item of a list of errors says that it belongs, as steps for `dottedName`. */
export function findLocation(item: Record<string, unknown>): string[] | undefined {
  const source = Object(item.source);
  if (typeof source.pointer === 'string') {
    // JSON:API
    const field = /^\/data(\/attributes|\/relationships(\/[^/]*).*|$)/;
    return readPointer(source.pointer.replace(field, '$2'));
  }
  if (Array.isArray(item.loc)) {
    // FastAPI starts with the part of the request.
    return item.loc.map(String).slice(/^(body|query|path)$/.test(item.loc[0]) ? 1 : 0);
  }
  if (Array.isArray(item.path)) return item.path.map((step) => String(step?.key ?? step));
  const pointer = item.pointer ?? item.instancePath;
  if (typeof pointer === 'string') return readPointer(pointer);
  const { field, propertyPath, path, param, attr, name } = item;
  // `name` is a field only in the `invalid-params` of problem details.
  const found = [
    source.parameter,
    field,
    propertyPath,
    path,
    param,
    attr,
    item.reason && name,
  ].find((text) => typeof text === 'string');
  return found === undefined || found.startsWith('/') ? undefined : [found];
}

/** A JSON Pointer, which after a `#` is written as in a URL. */
function readPointer(pointer: string): string[] {
  return splitPointer(pointer.startsWith('#') ? decode(pointer.slice(1)) : pointer);
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

const splitSteps = (steps: string[]): string[] =>
  steps
    .flatMap((step) => step.split(/[.[\]]/))
    .filter((name, index) => name && (index > 0 || name !== '$'));

/** `lines[0].count` and `$.lines[0].count` as `lines.0.count`. A list's item has the list's name. */
export function dottedName(steps: string[]): string {
  const names = splitSteps(steps);
  while (/^\d+$/.test(names.at(-1) ?? '')) names.pop();
  return names.join('.');
}

/** The same for a table's keys, of which the last may stand for a whole object or row. */
export function nameInTable(steps: string[]): string {
  const names = splitSteps(steps);
  return WHOLE.test(names.at(-1) ?? '') ? names.slice(0, -1).join('.') : dottedName(names);
}

/** `Lines.0.VATRate` as `lines.0.vatRate`, as .NET would write it in JSON. */
export const toCamelCase = (name: string): string =>
  name.replace(/(^|\.)[A-Z]([A-Z]*(?![a-z]))?/g, (start) => start.toLowerCase());
