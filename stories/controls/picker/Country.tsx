import type { ReactElement } from 'react';
import { Picker } from 'union-kit';

const codes =
  `AR AT AU BA BE BR CA CH CI CL CN CZ DE DK EG ES FI FR GB GR GS HU ID IE IN IS IT JP KE
  KR MA MX NG NL NO NZ PE PL PT RO SE SG ST TR UA US VN ZA`.split(/\s+/);
const names = new Intl.DisplayNames('en', { type: 'region' });

const countries = codes
  .map((code) => ({ value: code, label: names.of(code) ?? code }))
  .sort((a, b) => a.label.localeCompare(b.label));

export function Country(): ReactElement {
  return (
    <Picker
      label="Country"
      name="country"
      placeholder="Choose a country"
      options={countries}
      searchable
      clearable
    />
  );
}
