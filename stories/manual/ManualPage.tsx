import { Markdown } from '@storybook/addon-docs/blocks';
import type { ReactElement } from 'react';

/** Shows a page of `docs/`, with its links to other pages turned into Storybook's. */
export function ManualPage({ source }: { source: string }): ReactElement {
  const linked = source
    .replace(/\]\((?:docs\/)?([\w-]+)\.md(#[\w-]+)?\)/g, '](?path=/docs/manual-$1--docs$2)')
    .replaceAll('](docs/images/', '](images/');
  return <Markdown>{linked}</Markdown>;
}
