import { MultiPicker, Picker, VariantField } from 'union-kit';
import { is } from './contract/expect';

const people = [{ value: 1, label: 'Ada', photo: 'ada.png' }];

export const ownFields = (
  <>
    <Picker
      label="Owner"
      options={people}
      renderValue={({ photo }) => (is<string>()(photo), photo)}
    />
    <MultiPicker
      label="Owners"
      options={people}
      renderValue={(chosen) => chosen.map(({ photo }) => photo)}
    />
    {/* @ts-expect-error renderValue would get a member with no photo */}
    <Picker label="Owner" options={people} knownOptions={[{ value: 2, label: 'Bo' }]} />
    <MultiPicker
      label="Owners"
      options={people}
      // @ts-expect-error and so it would here
      onCreate={async (label) => ({ value: 2, label })}
    />
  </>
);

export const counts = (
  <>
    <Picker label="Done" options={[true, false]} counts={{ true: 1 }} />
    <Picker label="Owner" options={people} counts={(id) => new Map([[1, 2]]).get(id)} />
    {/* @ts-expect-error a count is a number */}
    <Picker label="Size" options={['s']} counts={{ s: '1' }} />
    {/* @ts-expect-error only several can all be chosen */}
    <Picker label="Size" options={['s']} selectAll />
  </>
);

export const asControl = (
  <VariantField
    label="Payment"
    by="kind"
    control={Picker}
    defaultValue={{ kind: 'cash' } as { kind: 'cash' } | { kind: 'card' }}
    defaults={{ cash: {}, card: {} }}
    cases={{ cash: null, card: null }}
  />
);
