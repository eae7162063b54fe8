'use client';

import { Select } from 'union-kit';
import { Day } from '../enums';

/** Wrong on purpose: the check has to see the warning that this page causes. */
export default function Page() {
  return <Select label="Day" name={typeof window} options={Day} />;
}
