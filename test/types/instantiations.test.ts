import { expect, test } from 'vitest';
import { kitForms, measureMatch } from './instantiations.js';

test('matchBy over 500 variants costs at most 60,000 instantiations', () => {
  expect(measureMatch(500)).toBeLessThanOrEqual(60_000);
}, 120_000);

test.each(Object.keys(kitForms))(
  'the cost of %s grows linearly',
  (name) => {
    const [small, medium, large] = [20, 40, 200].map((size) => measureMatch(size, kitForms[name]));
    const perVariant = (medium - small) / 20;
    expect(perVariant).toBeGreaterThan(0);
    expect((large - medium) / 160).toBeLessThanOrEqual(perVariant * 1.02);
  },
  120_000,
);
