import type { ReactElement } from 'react';
import {
  Badge,
  Combobox,
  MultiPicker,
  Picker,
  Select,
  Tabs,
  describeEnum,
  enumLabel,
} from 'union-kit';
import type {
  BadgeProps,
  Labels,
  OptionItem,
  OptionSource,
  TabsProps,
  Tone,
  ValueOf,
} from 'union-kit';
import { is } from './contract/expect';
import { Answer, Day, Fruit, Plan, Size, Theme, dark, light, some } from './fixtures';

// Each kind of enum is keyed as in any table of labels, and keeps its members' type.
const Days = describeEnum(Day, { [Day.Fri]: 'Friday', 1: 'Saturday' });
is<Day>()(some<ValueOf<typeof Days>>());
export const Plans = describeEnum(Plan, { free: 'Free', pro: 'Pro' });
is<Plan>()(some<ValueOf<typeof Plans>>());
const Answers = describeEnum(Answer, { true: 'Yes', false: { label: 'No', tone: 'danger' } });
is<boolean>()(some<ValueOf<typeof Answers>>());
describeEnum(Theme, { [dark]: 'Dark', [light]: 'Light' });
describeEnum(Fruit, { [Fruit.Apple]: 'Apple', mango: 'Mango' });
describeEnum([-1, 0.5], { '-1': 'Less', 0.5: 'Half' });
describeEnum(some<string[]>(), some<Record<string, string>>());
describeEnum(Size, some<{ s: string; m: string; l: string }>());

// A field that every entry has is never `undefined`.
export const Sizes = describeEnum(Size, {
  s: { label: 'Small', price: 20, icon: <svg /> },
  m: { label: 'Medium', price: 22, note: 'Fits most' },
  l: { label: 'Large', price: 25, disabled: true },
});
const item = some<(typeof Sizes)[number]>();
is<20 | 22 | 25>()(item.price);
is<'Fits most' | undefined>()(item.note);
is<string>()(item.label);
is<Tone | undefined>()(item.tone);
export const icon: ReactElement | undefined = item.icon;
export const items: readonly OptionItem<Size>[] = Sizes;
is<string>()(enumLabel(Sizes, 's'));
// @ts-expect-error the list is frozen
Sizes.pop();
// @ts-expect-error and so are its items
item.label = 'Tiny';

// @ts-expect-error keyed by value, not by key
describeEnum(Size, { Small: 'S', Medium: 'M', Large: 'L' });
// @ts-expect-error an entry has no label
describeEnum(Answer, { true: 'Yes', false: { tone: 'danger' } });
// @ts-expect-error `value` is the member
describeEnum(Answer, { true: 'Yes', false: { label: 'No', value: 0 } });
// @ts-expect-error a member may be left out
describeEnum(Size, some<{ s?: string; m: string; l: string }>());
// @ts-expect-error an option list is described already
describeEnum(Sizes, { s: 'S', m: 'M', l: 'L' });

const painted = { s: { label: 'S', tone: 'warm' }, m: 'M', l: 'L' } as const;
export const fine = [
  <Picker label="Size" options={Sizes} renderValue={({ price }) => price} />,
  <MultiPicker label="Sizes" options={Sizes} onChange={(all) => is<Size[]>()(all)} />,
  <Combobox label="Size" options={Sizes.filter(({ price }) => price > 20)} />,
  <Select label="Day" options={Days} onChange={(day) => is<Day>()(day)} />,
  <Badge options={Sizes} value={some<Size | undefined>()} labels={some<Labels<Size>>()} />,
  <Badge options={Size} value="s" labels={{ s: { label: 'S', tone: 'info' }, m: 'M', l: 'L' }} />,
  <Badge options={Size} value="s" labels={painted} ref={some<(span: HTMLSpanElement) => void>()} />,
  <Badge options={[{ value: 1, label: 'Red', tone: 'warm' }]} value={1} />,
  <Tabs label="Day" options={Day} panels={{ 0: (day) => day satisfies Day.Fri, 1: null }} />,
  <Tabs label="Plan" options={Plan} panels={{ free: null, pro: null }} />,
  <Tabs label="Answer" options={Answers} panels={{ true: null, false: null }} />,
  <Tabs
    label="Size"
    options={Sizes}
    renderOption={({ price }) => price}
    counts={(size) => size.length}
  />,
  <Tabs
    label="Size"
    options={['s', 'l']}
    renderLink={(size, props) => (
      <a href={size} {...props}>
        {props.children}
      </a>
    )}
  />,
  <Tabs label="Teams" options={some<OptionItem<number>[]>()}>
    {(id) => id.toFixed()}
  </Tabs>,
];

export const mistakes = [
  // @ts-expect-error no such tone
  <Badge options={Answer} value labels={{ true: { label: 'Y', tone: 'green' }, false: 'N' }} />,
  // @ts-expect-error a badge shows its label
  <Badge options={Size} value="s" children="Small" />,
  // @ts-expect-error not a member
  <Tabs label="Size" options={Sizes} value="xl" />,
  // @ts-expect-error a count for no member
  <Tabs label="Size" options={Sizes} counts={{ xl: 1 }} />,
  // @ts-expect-error a panel may be missing
  <Tabs label="Answer" options={Answer} panels={some<{ true?: string; false: string }>()} />,
];

export const SmallBadge = <const E extends OptionSource>(props: BadgeProps<E>) => (
  <Badge size="sm" {...props} />
);
export const SmallTabs = <const E extends OptionSource>(props: TabsProps<E>) => (
  <Tabs size="sm" {...props} />
);
