import { Select, useStoredEnum } from 'union-kit';
import type { EnumSource, ValueOf } from 'union-kit';
import { is } from './contract/expect';
import { Day, Plan, Size } from './fixtures';

export function Stored() {
  const [size, setSize] = useStoredEnum('size', Size, Size.Medium);
  const [day, setDay] = useStoredEnum('day', Day, null);
  is<Size>()(size);
  is<Day | null>()(day);
  is<10 | 25>()(useStoredEnum('rows', [10, 25], 10)[0]);
  setSize((former) => (former === 's' ? 'm' : 'l'));
  // @ts-expect-error not a member
  setSize('xl');
  // @ts-expect-error null needs a fallback of null
  setSize(null);
  // @ts-expect-error the fallback is no member
  useStoredEnum('rows', [10, 25], 50);
  // @ts-expect-error a brand refuses the bare literal
  useStoredEnum('plan', Plan, 'free');
  return (
    <>
      <Select label="Size" options={Size} value={size} onChange={setSize} />
      <Select label="Day" options={Day} value={day} onChange={setDay} clearable />
    </>
  );
}

export function useSetting<const E extends EnumSource>(
  source: E,
  fallback: ValueOf<E>,
): ValueOf<E> {
  return useStoredEnum('setting', source, fallback)[0];
}
