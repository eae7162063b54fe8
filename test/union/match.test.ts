import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { assertNever, match, matchBy } from 'union-kit/core';
import { UNKNOWN_VALUES } from '../support/unknownValues';

const dark = Symbol('dark');

describe('match', () => {
  test.each([0, '', false, dark, '__proto__'])('gives %o to its case as it is', (value) => {
    expect(match(value, { other: () => 'other', [value]: (given) => [given] })).toEqual([value]);
  });

  test.each(['m', 'toString', 'l', null, undefined])('gives %o to otherwise', (value) => {
    expect(match(value, { s: () => 's', l: undefined }, (rest) => [rest])).toEqual([value]);
  });

  test('does not call otherwise for a case that gives nothing', () => {
    expect(match('s', { s: () => undefined }, () => 'other')).toBeUndefined();
  });

  test('throws for a value with no case, and for a case that is no function', () => {
    expect(() => match('xl', { s: () => 1, m: () => 2 })).toThrow('no case for "xl" among s, m');
    expect(() => match('s', { s: 20 })).toThrow('the case for "s" is no function. Use () => value');
  });
});

describe('matchBy', () => {
  const circle = { kind: 'circle', radius: 5 };

  test('gives the whole variant to its case, or to otherwise', () => {
    expect(matchBy(circle, 'kind', { circle: (shape) => shape, dot: () => null })).toBe(circle);
    expect(matchBy(circle, 'kind', { dot: () => null }, (shape) => shape)).toBe(circle);
  });

  test.each([null, undefined])('gives a value of %o to otherwise', (value) => {
    expect(matchBy(value, 'kind', { dot: () => 0 }, (rest) => [rest])).toEqual([value]);
  });

  test('throws for a variant with no case, and for no variant', () => {
    expect(() => matchBy(circle, 'kind', { dot: () => 0 })).toThrow('"circle" among dot');
    expect(() => matchBy(null, 'kind', { dot: () => 0 })).toThrow('"undefined" among dot');
  });
});

describe('unknown', () => {
  const cases = { s: () => 'small' };
  const fallback = { unknown: (value) => [value] };
  const values = [...UNKNOWN_VALUES, null, undefined, ['s'], Object.create(null)].map((v) => [v]);

  test.each(values)('gets %o, or the whole value that has it as a tag', (value) => {
    expect(match(value, cases, fallback)).toEqual([value]);
    expect(matchBy({ kind: value }, 'kind', cases, fallback)).toEqual([{ kind: value }]);
  });

  test('never answers for a member', () => {
    expect(match('s', cases, fallback)).toBe('small');
    expect(() => match('s', { s: undefined }, fallback)).toThrow('"s" is no function');
  });

  test.each(['development', 'production'])('is the remedy that the error names in %s', (mode) => {
    vi.stubEnv('NODE_ENV', mode);
    onTestFinished(() => void vi.unstubAllEnvs());
    for (const [value] of values) {
      expect(() => match(value, cases)).toThrow('pass `unknown`');
      expect(() => matchBy({ kind: value }, 'kind', cases)).toThrow('pass `unknown`');
    }
  });
});

describe('assertNever', () => {
  const cycle = { kind: 'loop' };
  cycle.self = cycle;
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();

  test.each([
    ['"xl"', () => 'xl'],
    ['{"kind":"line"}', () => ({ kind: 'line' })],
    ['NaN', () => NaN],
    ['undefined', () => undefined],
    ['null', () => null],
    ['10n', () => 10n],
    ['Symbol(dark)', () => dark],
    ['a function', () => assertNever],
    ['{}', () => Object.create(null)],
    ['an object', () => cycle],
    ['an object', () => ({ id: 1n })],
    ['an object', () => revoked.proxy],
  ])('names %s', (shown, make) => {
    expect(() => assertNever(make())).toThrow(`union-kit: no case handles ${shown}. Add one.`);
  });
});
