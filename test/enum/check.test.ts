import { expect, test } from 'vitest';
import { assertEnumValue, enumKeyOf, isEnumValue } from 'union-kit/core';

enum Day {
  Fri,
  Sat,
}
const Size = { Small: 's', Medium: 'm', Large: 'l' } as const;

test('a member is an enum value, even a falsy one', () => {
  expect(
    [0, '', false, NaN].filter((value) => isEnumValue([0, '', false, NaN], value)),
  ).toHaveLength(4);
});

test.each(['0', 'Fri', '', null, undefined, false, [0], 0n, 'toString'])(
  '%o is no Day',
  (value) => {
    expect(isEnumValue(Day, value)).toBe(false);
  },
);

test('the assertion passes a member, and lists the members for anything else', () => {
  expect(() => assertEnumValue(Day, 0)).not.toThrow();
  expect(() => assertEnumValue(Day, '0')).toThrow(
    'union-kit: expected one of 0, 1, received "0". Pass a member, or read text with parseEnum.',
  );
});

test('the message stays short for a long enum and a long value', () => {
  const numbers = Array.from({ length: 10_000 }, (_, index) => index);
  expect(() => assertEnumValue(numbers, 'x'.repeat(10_000))).toThrow(
    /18, 19 and 9980 more, received "x{199}…\. /,
  );
});

test('enumKeyOf gives the first key of a member', () => {
  expect(enumKeyOf(Day, Day.Fri)).toBe('Fri');
  expect(enumKeyOf({ Ok: 'ok', Fine: 'ok' }, 'ok')).toBe('Ok');
  expect(enumKeyOf([10, 25], 25)).toBe('25');
});

test('enumKeyOf throws for what is no member', () => {
  expect(() => enumKeyOf(Size, 'xl')).toThrow('expected one of "s", "m", "l", received "xl"');
});
