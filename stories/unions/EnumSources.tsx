import { useState } from 'react';
import {
  SegmentedControl,
  brandEnum,
  combineEnums,
  enumKeys,
  enumValues,
  mergeEnums,
  omitEnum,
} from 'union-kit';
import type { EnumSource, SegmentedControlProps, ValueOf } from 'union-kit';

const Size = { Small: 's', Medium: 'm', Large: 'l' } as const;
enum Fruit {
  Apple = 'apple',
  Mango = 'mango',
}
enum Day {
  Friday,
  Saturday,
}
enum Limit {
  None = 0,
  Daily = 'daily',
}
enum Tone {
  Warm,
  Cool,
}
namespace Tone {
  export const opposite = (tone: Tone) => (tone === Tone.Warm ? Tone.Cool : Tone.Warm);
}
const Theme = { Light: Symbol('light'), Dark: Symbol('dark') };
const Plan = brandEnum('Plan', { Free: 'free', Pro: 'pro' });
const stock = { skis: { label: 'Skis', price: 300 }, boots: { label: 'Boots', price: 90 } };

export function EnumSources() {
  return (
    <div
      style={{
        display: 'grid',
        gridTemplateColumns: 'repeat(auto-fill, minmax(17rem, 1fr))',
        gap: '1rem',
      }}
    >
      <Sample label="Const object" options={Size} />
      <Sample label="String enum" options={Fruit} />
      <Sample label="Numeric enum" options={Day} />
      <Sample label="Mixed enum" options={Limit} />
      <Sample label="Enum with a namespace" options={Tone} />
      <Sample label="Array" options={[10, 25, 50]} />
      <Sample label="Array built at run time" options={'EUR USD JPY'.split(' ')} />
      <Sample label="Booleans" options={{ No: false, Yes: true }} />
      <Sample label="Symbols" options={Theme} />
      <Sample label="Keys of a table" options={enumKeys(stock)} labels={stock} />
      <Sample label="brandEnum" options={Plan} />
      <Sample label="omitEnum" options={omitEnum(Size, ['Medium'])} />
      <Sample label="mergeEnums" options={mergeEnums({ Any: '' }, Fruit)} />
      <Sample label="combineEnums" options={combineEnums({ plan: Plan })} />
    </div>
  );
}

/** A control, and the value that it gives. */
function Sample<const E extends EnumSource>(props: SegmentedControlProps<E>) {
  const [value, setValue] = useState<ValueOf<E> | undefined>(enumValues(props.options)[0]);
  return (
    <div className="card" style={{ display: 'grid', gap: '0.5rem' }}>
      <SegmentedControl {...props} value={value} onChange={setValue} />
      <code className="muted">{typeof value === 'string' ? `'${value}'` : String(value)}</code>
    </div>
  );
}
