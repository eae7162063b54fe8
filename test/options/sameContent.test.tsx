import { expect, test } from 'vitest';
import { sameContent } from '../../src/options/sameContent';

const [A, B] = [() => null, () => null];

test.each([
  [{ a: [1, NaN] }, { a: [1, NaN] }, true],
  [<A key="1" size={[1]} />, <A key="1" size={[1]} />, true],
  [<A key="1" />, <B key="1" />, false],
  [<A key="1" />, <A key="2" />, false],
  [<b key="1">a</b>, <b key="1">b</b>, false],
  [{ a: undefined }, { b: 1 }, false],
  [[1], [1, 2], false],
  [[], {}, false],
  [new Date(0), new Date(1), false],
  [new Map([[1, 1]]), new Map(), false],
  [{ onPress: A }, { onPress: B }, false],
])('pair %# renders alike or not, whichever comes first', (a, b, same) => {
  expect([sameContent(a, b), sameContent(b, a)]).toEqual([same, same]);
});
