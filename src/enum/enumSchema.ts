import type { StandardSchemaV1 } from '@standard-schema/spec';
import { membersAndValue } from './check.js';
import { parseEnum, type ParseEnumOptions } from './parseEnum.js';
import { readEnum } from './readEnum.js';
import type { OptionsRemedy, SourceOr, ValueOf } from './types.js';

/**
 * A Standard Schema that does what `parseEnum` does, for `useApi` and for any form library or
 * router that takes one.
 *
 * @example
 * const plan = useApi('/api/plan', { schema: enumSchema(Plan) }); // data is a Plan
 */
export function enumSchema<const E extends SourceOr<OptionsRemedy>>(
  source: E,
  options?: ParseEnumOptions,
): StandardSchemaV1<ValueOf<E>> {
  // A bad source throws where the schema is made, not at its first use.
  readEnum(source);
  return {
    '~standard': {
      version: 1,
      vendor: 'union-kit',
      validate(input) {
        const value = parseEnum(source, input, options);
        if (value !== undefined) return { value };
        return { issues: [{ message: `Expected ${membersAndValue(source, input)}` }] };
      },
    },
  };
}
