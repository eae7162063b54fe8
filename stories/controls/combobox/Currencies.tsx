import type { ReactElement } from 'react';
import { Combobox } from 'union-kit';

const codes = Intl.supportedValuesOf('currency');
const names = new Intl.DisplayNames('en', { type: 'currency' });

export function Currencies(): ReactElement {
  return (
    <Combobox
      label="Currency"
      name="currency"
      placeholder="Name or code"
      options={codes}
      labels={(code) => ({ label: names.of(code) ?? code, description: code })}
      // The code itself comes first, then any name that holds the text.
      filter={({ value, label }, query) => {
        const text = query.trim().toUpperCase();
        return value === text ? 2 : label.toUpperCase().includes(text);
      }}
      clearable
    />
  );
}
