import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { listPages, readPage } from './markdown.js';

const names = listPages()
  .filter((page) => page.startsWith('docs/'))
  .map((page) => basename(page, '.md'));

// Storybook makes a page's id from its title, and `ManualPage` makes links from the file's name.
test.each(names)('Storybook shows %s.md under the id that links to it use', (name) => {
  const story = readPage(`stories/manual/${name}.mdx`);
  const title = story.match(/<Meta title="(.+?)"/)?.[1];
  expect(story).toContain(`/docs/${name}.md?raw`);
  expect(title?.toLowerCase().replace(/\W+/g, '-')).toBe(`manual-${name}`);
});
