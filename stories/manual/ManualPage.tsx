import { Markdown } from '@storybook/addon-docs/blocks';
import type { ReactElement } from 'react';

/** Shows a page of `docs/`, with its links to other pages turned into Storybook's. */
export function ManualPage({ source }: { source: string }): ReactElement {
  const linked = source
    .replace(/\]\((?:docs\/)?([\w-]+)\.md(#[\w-]+)?\)/g, '](?path=/docs/manual-$1--docs$2)')
    // Storybook does not serve the examples, so a link to one becomes its text.
    .replace(/\[([^\]]+)\]\((?:\.\.\/)?examples\/[^)]*\)/g, '$1')
    .replaceAll('](docs/images/', '](images/');
  return <Markdown>{linked}</Markdown>;
}
