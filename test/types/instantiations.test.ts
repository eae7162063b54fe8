import { expect, test } from 'vitest';
import { kitForms, measureForm, measureMatch, measureTable } from './instantiations.js';

const withUnknown = {
  'matchBy with unknown': (cases) =>
    kitForms.matchBy(cases).replace(/\);$/, ', { unknown: () => 0 });'),
  'Match with unknown': (cases) => kitForms.Match(cases).replace(/\/>;$/, 'unknown={String} />;'),
};

test.each(Object.entries({ ...kitForms, ...withUnknown }))(
  '%s over 500 variants costs at most 60,000 instantiations',
  (_, form) => expect(measureMatch(500, form)).toBeLessThanOrEqual(60_000),
  120_000,
);

test('a table of 500 members costs at most 60,000 instantiations', () => {
  expect(measureTable(500)).toBeLessThanOrEqual(60_000);
}, 120_000);

test('a recursive form of 20 variants of 20 fields costs at most 60,000 instantiations', () => {
  expect(measureForm(20)).toBeLessThanOrEqual(60_000);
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
