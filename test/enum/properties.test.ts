import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as kit from 'union-kit/core';

const check = (property) => fc.assert(property, { seed: 20_26, numRuns: 150 });

const awkward = fc.constantFrom('__proto__', 'constructor', 'toString', 'hasOwnProperty', 'length');
// JavaScript lists an object's integer keys first, whatever the order in which they were added.
const key = fc.oneof(awkward, fc.stringMatching(/^[A-Za-z_][\w -]{0,6}$/));
const number = fc.oneof(fc.integer(), fc.double()).map((n) => n + 0);
const plain = fc.oneof(awkward, fc.string({ unit: 'grapheme' }), number, fc.boolean());
const member = fc.oneof(
  plain,
  fc.constant(0).map(() => Symbol('same')),
);

const wire = ([name, value]) => (typeof value === 'symbol' ? name : String(value));
const entriesOf = (values) =>
  fc
    .uniqueArray(fc.tuple(key, values), { selector: ([name]) => name })
    .filter((entries) => new Set(entries.map(wire)).size === entries.length);

// Each gives a source with the entries that it stands for.
const objects = entriesOf(member).map((entries) => [Object.fromEntries(entries), entries]);
const arrays = fc
  .uniqueArray(plain, { selector: String })
  .map((values) => [values, values.map((value) => [String(value), value])]);
const compiledEnums = entriesOf(fc.oneof(fc.integer(), fc.string())).map((entries) => {
  const reversed = entries
    .filter(([, value]) => typeof value === 'number')
    .map(([name, n]) => [n, name]);
  return [Object.fromEntries([...entries, ...reversed, ['parse()', () => 0]]), entries];
});
const sources = fc.oneof(objects, arrays, compiledEnums);

test('every member comes back from its wire form', () => {
  check(
    fc.property(sources, ([source, entries]) => {
      expect(kit.enumEntries(source)).toEqual(entries);
      for (const [name, value] of entries) {
        const text = wire([name, value]);
        expect(kit.parseEnum(source, text)).toBe(value);
        expect(kit.parseEnum(source, text, { loose: true })).toBe(value);
        expect(kit.enumSchema(source)['~standard'].validate(text)).toEqual({ value });
        expect(kit.enumKeyOf(source, value)).toBe(name);
      }
    }),
  );
});

test('no other text parses, and loose parsing gives nothing but members', () => {
  check(
    fc.property(sources, key, ([source, entries], text) => {
      expect(kit.parseEnum(source, text) !== undefined).toBe(entries.map(wire).includes(text));
      expect([undefined, ...entries.map(([, value]) => value)]).toContain(
        kit.parseEnum(source, text, { loose: true }),
      );
    }),
  );
});

test('picking and omitting split an enum in order, and merging joins the parts', () => {
  check(
    fc.property(sources, fc.func(fc.boolean()), ([source, entries], isPicked) => {
      const picked = entries.filter(([name]) => isPicked(name));
      const omitted = entries.filter(([name]) => !isPicked(name));
      const keys = picked.map(([name]) => name).reverse();
      const parts = [kit.pickEnum(source, keys), kit.omitEnum(source, keys)];
      expect(parts.map(kit.enumEntries)).toEqual([picked, omitted]);
      expect(kit.enumEntries(kit.mergeEnums(...parts))).toEqual([...picked, ...omitted]);
      expect(kit.enumEntries(kit.mergeEnums(source, parts[1]))).toEqual(entries);
    }),
  );
});

test('defining and branding keep order and members', () => {
  check(
    fc.property(fc.oneof(objects, compiledEnums), ([source, entries]) => {
      expect(kit.enumEntries(kit.defineEnum(source))).toEqual(entries);
      expect(kit.enumEntries(kit.brandEnum('Any', source))).toEqual(entries);
    }),
  );
});

test('combining keeps every member of every enum, in order', () => {
  check(
    fc.property(sources, sources, ([a, aEntries], [b, bEntries]) => {
      for (const entries of [aEntries, bEntries]) {
        fc.pre(new Set(entries.map(([name]) => name.toUpperCase())).size === entries.length);
      }
      expect(kit.enumValues(kit.combineEnums({ ['__proto__']: a, b }))).toEqual([
        ...aEntries.map((entry) => `__proto__:${wire(entry)}`),
        ...bEntries.map((entry) => `b:${wire(entry)}`),
      ]);
    }),
  );
});
