import { Markdown } from '@storybook/addon-docs/blocks';
import type { ReactElement } from 'react';
import { withStorybookLinks } from './pageLinks';

/** Shows a page of the manual, whose path from the repository's root is `page`. */
export function ManualPage({ page, source }: { page: string; source: string }): ReactElement {
  return <Markdown>{withStorybookLinks(page, source)}</Markdown>;
}
