import { expect, test } from 'vitest';
import { pageId, withStorybookLinks } from '../../stories/manual/pageLinks';
import { listPages, readPage } from './markdown.js';

// Storybook makes a page's id from its title, and `ManualPage` makes links from the file's path.
test.each(listPages().filter((page) => page.startsWith('docs/')))(
  'Storybook shows %s under the id that links to it use',
  (page) => {
    const story = readPage(page.replace('docs/', 'stories/manual/').replace(/md$/, 'mdx'));
    const title = story.match(/<Meta title="(.+?)"/)?.[1];
    expect(story).toContain(`/${page}?raw`);
    expect(story).toContain(`page="${page}"`);
    expect(title?.toLowerCase().replace(/\W+/g, '-')).toBe(pageId(page));
  },
);

test.each([
  ['[a](tabs.md)', '[a](?path=/docs/guides-tabs--docs)'],
  ['[a](../reference/forms.md#parseform)', '[a](?path=/docs/reference-forms--docs#parseform)'],
  ['[a](../performance.md)', '[a](?path=/docs/manual-performance--docs)'],
  ['[a](../../README.md)', '[a](?path=/docs/manual-start-here--docs)'],
  ['[a](../../examples/tracker/README.md)', 'a'],
  ['![a](../images/picker.png)', '![a](images/picker.png)'],
  ['[a](#here) [b](https://example.com/a.md)', '[a](#here) [b](https://example.com/a.md)'],
])('in a guide, %s becomes %s', (link, expected) => {
  expect(withStorybookLinks('docs/guides/forms.md', link)).toBe(expected);
});
