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
  const text = '[a](#use-jest) [b](#nothing)\n![c](none.png) <img src="none.svg"> `[d](code)`';
  expect(brokenLinks('docs/guides/testing.md', text)).toEqual([
    'docs/guides/testing.md:1: #nothing',
    'docs/guides/testing.md:2: none.png',
    'docs/guides/testing.md:2: none.svg',
  ]);
});

test.each(['llms.txt', 'README.md'])('%s links to every page of the manual', (index) => {
  const listed = links(readPage(index)).map(({ target }) => target);
  const pages = listPages().filter((page) => page.startsWith('docs/'));
  expect(pages.filter((page) => !listed.includes(page))).toEqual([]);
  expect(brokenLinks(index, readPage(index))).toEqual([]);
});
