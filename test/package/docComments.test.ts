import ts from 'typescript';
import { expect, test } from 'vitest';
import { loadDeclarations } from './declarations.js';

const { exports, files } = loadDeclarations();

function isDocumented(declaration: ts.Declaration): boolean {
  return ts
    .getJSDocCommentsAndTags(declaration)
    .filter(ts.isJSDoc)
    .some(
      ({ comment, tags }) =>
        comment && tags?.some((tag) => tag.tagName.text === 'example' && tag.comment),
    );
}

// An editor shows the comment of the overload in use, so each overload needs its own.
test('every export has a doc comment with an example', () => {
  expect(exports).not.toHaveLength(0);
  const bare = exports.filter(({ symbol }) => !symbol.declarations.every(isDocumented));
  expect([...new Set(bare.map(({ name }) => name))]).toEqual([]);
});

// Prop tables and editors show the text of `@default` as if it were code.
test('every default is a literal or an export, and not a description', () => {
  const literal = /^(true|false|null|\[\]|[\d_]+|'[^']*')$/;
  const defaults = files.flatMap(({ text }) => text.match(/(?<=@default ).*?(?= \*\/|$)/gm) ?? []);
  expect(defaults).not.toHaveLength(0);
  const isValue = (text: string) => literal.test(text) || exports.some(({ name }) => name === text);
  expect(defaults.filter((text) => !isValue(text))).toEqual([]);
});
