import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, anchors, links, listPages, readPage } from './markdown.js';

function resolves(page: string, target: string): boolean {
  const [path, fragment] = decodeURI(target).split('#');
  const file = path ? join(dirname(page), path) : page;
  if (!existsSync(join(ROOT, file))) return false;
  return !fragment || !file.endsWith('.md') || anchors(readPage(file)).includes(fragment);
}

function brokenLinks(page: string, text: string): string[] {
  return links(text)
    .filter(({ target }) => !/^[a-z]+:/.test(target) && !resolves(page, target))
    .map(({ target, line }) => `${page}:${line}: ${target}`);
}

test.each(listPages())('the relative links and images of %s resolve', (page) => {
  expect(brokenLinks(page, readPage(page))).toEqual([]);
});

test('a missing page, heading or image is reported', () => {
  const text = '[a](#jest) [b](#nothing)\n![c](none.png) <img src="none.svg"> `[d](code)`';
  expect(brokenLinks('docs/testing.md', text)).toEqual([
    'docs/testing.md:1: #nothing',
    'docs/testing.md:2: none.png',
    'docs/testing.md:2: none.svg',
  ]);
});
