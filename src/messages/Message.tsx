'use client';

import type { ReactElement } from 'react';
import type { MessageKey } from './messages.js';
import { useTranslate } from './useTranslate.js';

/** Shows `text`, or else a built-in one. A Server Component cannot read the provider, but can render this. */
export function Message(props: { name: MessageKey; text: string | undefined }): ReactElement {
  const translate = useTranslate();
  return <span>{props.text ?? translate(props.name)}</span>;
}
