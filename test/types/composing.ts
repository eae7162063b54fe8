import {
  assertNever,
  brandEnum,
  combineEnums,
  defineEnum,
  enumKeys,
  enumValues,
  mergeEnums,
  omitEnum,
  pickEnum,
} from 'union-kit/core';
import type { Brand } from 'union-kit/core';
import { is } from './contract/expect';
import { Answer, Day, Fruit, Plan, Size, Theme, Tone, dark, some } from './fixtures';

const Side = defineEnum({ Left: 'left', Right: 0 });
is<{ Left: 'left'; Right: 0 }>()(Side);
// @ts-expect-error it is frozen
Side.Left = 'left';
// @ts-expect-error members are primitives
defineEnum({ Skis: { label: 'Skis' } });

is<'free' & Brand<'Plan', 'free'>>()(Plan.Free);
export const raw: 'free' = Plan.Free;
// @ts-expect-error a bare literal
export const bare: Plan = 'free';
// @ts-expect-error another brand
export const other: Plan = brandEnum('Tier', Plan).Free;
is<('Free' | 'Pro')[]>()(enumKeys(brandEnum('Tier', Plan)));
is<('Warm' | 'Cool')[]>()(enumKeys(brandEnum('Tone', Tone)));
export function price(plan: Plan): number {
  switch (plan) {
    case Plan.Free:
      return 0;
    case Plan.Pro:
      return 9;
  }
  throw new Error('Unknown plan');
}
// @ts-expect-error a member is left
assertNever(some<Size>());

is<{ Small: 's'; Large: 'l' }>()(pickEnum(Size, ['Large', 'Small']));
is<{ Small: 's'; Large: 'l' }>()(omitEnum(Size, ['Medium']));
is<Day.Sat[]>()(enumValues(omitEnum(Day, ['Fri'])));
is<Tone.Cool[]>()(enumValues(omitEnum(Tone, ['Warm'])));
is<(typeof Plan.Pro)[]>()(enumValues(pickEnum(Plan, ['Pro'])));
is<(typeof dark)[]>()(enumValues(pickEnum(Theme, ['Dark'])));
is<{ 200: 'ok' }>()(omitEnum({ 200: 'ok', 404: 'gone' }, ['404']));
is<(10 | 50)[]>()(omitEnum([10, 25, 50], ['25']));
is<string[]>()(pickEnum(some<string[]>(), ['a']));
is<string[]>()(omitEnum(some<string[]>(), [some<string>()]));
is<number[]>()(enumValues(omitEnum(some<Record<string, number>>(), ['a'])));
// @ts-expect-error a value is not a key
pickEnum(Size, ['s']);
// @ts-expect-error a function is not a member
omitEnum(Tone, ['parse']);

// Keys that are known only at run time may or may not be there.
const soldOut = some<('Small' | 'Large')[]>();
is<Size[]>()(enumValues(omitEnum(Size, soldOut)));
is<'m'>()(omitEnum(Size, soldOut).Medium);
is<'s' | undefined>()(omitEnum(Size, soldOut).Small);
is<'s' | undefined>()(pickEnum(Size, [some<'Small' | 'Large'>()]).Small);

is<{ Small: 's'; Medium: 'm'; Large: 'l'; Huge: 'xl' }>()(mergeEnums(Size, { Huge: 'xl' }));
is<(Size | Fruit | Day)[]>()(enumValues(mergeEnums(Size, Fruit, Day)));
is<(10 | 25 | 'all')[]>()(mergeEnums([10, 25], ['all']));
is<'xl'>()(mergeEnums(Size, ['xl']).xl);
is<(Size | number)[]>()(enumValues(mergeEnums(Size, some<Record<string, number>>())));
is<(string | Day)[]>()(enumValues(mergeEnums(Day, some<string[]>())));
is<string[]>()(mergeEnums(...some<string[][]>()));
mergeEnums(Size, pickEnum(Size, ['Small']));
mergeEnums(Fruit, { Apple: 'apple' });
// @ts-expect-error one key, two values, in the first and the last source
mergeEnums(Size, Fruit, { Small: 'xs' });
// @ts-expect-error in the later two
mergeEnums(Size, Fruit, { Apple: 'pear' });
// @ts-expect-error although another source agrees with the first
mergeEnums(Size, { Small: 's' }, { Small: 'xs' });

const Mixed = combineEnums({
  day: Day,
  fruit: Fruit,
  theme: Theme,
  plan: Plan,
  answer: Answer,
  page: [10, 'all'],
});
is<'day:0'>()(Mixed.DayFri);
is<'fruit:apple'>()(Mixed.FruitApple);
is<'theme:Dark'>()(Mixed.ThemeDark);
is<'plan:free'>()(Mixed.PlanFree);
is<'answer:false'>()(Mixed.AnswerNo);
is<'page:10'>()(Mixed.Page10);
is<'page:all'>()(Mixed.PageAll);
is<('tone:0' | 'tone:1')[]>()(enumValues(combineEnums({ tone: Tone })));
is<(`tag:${string}` | 'day:0' | 'day:1')[]>()(
  enumValues(combineEnums({ tag: some<string[]>(), day: Day })),
);
// @ts-expect-error each enum needs a name
combineEnums([Size, Fruit]);
