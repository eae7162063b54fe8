import { expect, test } from 'vitest';
import { CONFIGS, checkPrograms } from './checkPrograms.js';

test.each(CONFIGS)(
  'the programs in test/types compile against the built package with %s',
  (config) => {
    expect(checkPrograms(new URL('../../', import.meta.url), config)).toEqual({
      status: 0,
      output: '',
    });
  },
  180_000,
);
