import { expect, test } from 'vitest';
import { variants } from 'union-kit/core';

const Shape = variants('kind');

test('a constructor makes a plain variant, tag first', () => {
  expect(JSON.stringify(Shape.circle({ radius: 5 }))).toBe('{"kind":"circle","radius":5}');
  expect(Shape.dot()).toStrictEqual({ kind: 'dot' });
});

test('fields cannot replace the tag', () => {
  expect(Shape.circle({ kind: 'square', radius: 5 }).kind).toBe('circle');
});

test('a guard goes by the tag, and copes with nothing', () => {
  const shapes = [Shape.dot(), null, undefined, { kind: 'circle', radius: 1 }];
  expect(shapes.filter(Shape.circle.is)).toEqual([{ kind: 'circle', radius: 1 }]);
});

test('a constructor keeps its identity, so it can be a dependency', () => {
  expect(Shape.circle).toBe(Shape.circle);
});

test.each(['constructor', 'toString', '__proto__', 'name', 'is'])('%s is a tag like any', (tag) => {
  expect(Shape[tag]()).toEqual({ kind: tag });
});

test('the constructors can be the result of an async function', async () => {
  expect((await Promise.resolve(Shape)) === Shape).toBe(true);
});

test('it asks for the name of the tag', () => {
  expect(() => variants()).toThrow('variants received undefined. Pass the name of the tag');
});
