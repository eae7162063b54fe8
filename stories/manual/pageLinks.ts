/** Storybook's id for a page, given by its path from the repository's root. */
export function pageId(page: string): string {
  if (page === 'README.md') return 'manual-start-here';
  const [name, folder = 'manual'] = page.slice('docs/'.length, -'.md'.length).split('/').reverse();
  return `${folder}-${name}`;
}

/** A page's text, with its links to other files turned into Storybook's. */
export function withStorybookLinks(page: string, source: string): string {
  return source.replace(
    /(!?)\[([^\]]*)\]\(([^):#]+)(#[\w-]+)?\)/g,
    (_, mark, text, to, hash = '') => {
      const path = new URL(to, `file:///${page}`).pathname.slice(1);
      if (mark) return `![${text}](${path.slice('docs/'.length)})`;
      // Storybook does not serve the examples, so a link to one becomes its text.
      if (!/^(docs\/.*|README)\.md$/.test(path)) return text;
      return `[${text}](?path=/docs/${pageId(path)}--docs${hash})`;
    },
  );
}
