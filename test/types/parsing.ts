import type { StandardSchemaV1 } from '@standard-schema/spec';
import {
  assertEnumValue,
  enumEntries,
  enumKeyOf,
  enumKeys,
  enumSchema,
  enumValues,
  isEnumValue,
  parseEnum,
} from 'union-kit/core';
import type { EnumSource, KeyOf, ParseEnumOptions, ValueOf } from 'union-kit/core';
import { is } from './contract/expect';
import { Answer, Day, Fruit, Plan, Size, Theme, Tone, dark, light, some } from './fixtures';

is<Size[]>()(enumValues(Size));
is<Tone[]>()(enumValues(Tone));
is<(10 | 25)[]>()(enumValues([10, 25]));
is<['Fri' | 'Sat', Day][]>()(enumEntries(Day));
is<('Warm' | 'Cool')[]>()(enumKeys(Tone));
is<('404' | 'skis')[]>()(enumKeys({ 404: { label: 'Gone' }, skis: { label: 'Skis' } }));
is<'10' | 'true'>()(some<KeyOf<[10, true]>>());
is<typeof dark | typeof light>()(some<ValueOf<typeof Theme>>());
// @ts-expect-error a table is no enum
enumValues({ skis: { label: 'Skis' } });
// @ts-expect-error nor is a set
enumValues(new Set(['a']));

is<'Small' | 'Medium' | 'Large'>()(enumKeyOf(Size, 's'));
is<'Fri' | 'Sat'>()(enumKeyOf(Day, Day.Fri));
// @ts-expect-error not a member
enumKeyOf(Size, 'xl');
// @ts-expect-error nor does it widen an inline source
enumKeyOf(['a', 'b'], 'c');

is<Day | undefined>()(parseEnum(Day, new FormData().get('day')));
is<Fruit | undefined>()(parseEnum(Fruit, ' APPLE', { loose: true }));
is<boolean | undefined>()(
  parseEnum(Answer, 'true', { loose: undefined } satisfies ParseEnumOptions),
);
is<Plan | undefined>()(parseEnum(Plan, 'free'));
is<string | undefined>()(parseEnum(some<string[]>(), 'free'));
// @ts-expect-error the text may be no member
export const unchecked: Size = parseEnum(Size, 's');

export function narrow(input: Size | Day | null, text: string) {
  if (isEnumValue(Size, input)) is<Size>()(input);
  else is<Day | null>()(input);
  assertEnumValue(Size, text);
  is<Size>()(text);
}

export const schema = enumSchema(Day, { loose: true });
is<Day>()(some<StandardSchemaV1.InferOutput<typeof schema>>());
// A form library asks for a schema whose input is the field's type.
export const forField: StandardSchemaV1<Day | null, unknown> = schema;

export function parseOr<const E extends EnumSource>(
  source: E,
  text: string,
  fallback: ValueOf<E>,
): ValueOf<E> {
  return parseEnum(source, text) ?? fallback;
}
