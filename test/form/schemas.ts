import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import { describe } from 'vitest';

/** Runs `tests` once for each library. They get `pick`, which takes a schema in each and gives one. */
export function inEachLibrary(tests) {
  describe('Zod', () => tests((zod) => zod));
  describe('Valibot', () => tests((_, valibot) => toStandardJsonSchema(valibot)));
  describe('ArkType', () =>
    tests((_, __, arkType) => (typeof arkType === 'function' ? arkType : type(arkType))));
}

/** A form with the entries of a query string, and then these. */
export function formOf(query, ...entries) {
  const form = new FormData();
  for (const [name, value] of [...new URLSearchParams(query), ...entries]) form.append(name, value);
  return form;
}

/** A result as the data of a success, or the names of the refused fields. */
export const outcomeOf = (result) =>
  result.status === 'success' ? result.data : { refused: Object.keys(result.errors).sort() };

export const refused = (...names) => ({ refused: names });
