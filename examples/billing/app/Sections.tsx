'use client';

import Link from 'next/link';
import { useSelectedLayoutSegment } from 'next/navigation';
import type { ReactElement } from 'react';
import { Tabs, parseEnum } from 'union-kit';
import { useText } from '@/text/useText';

const sections = ['invoices', 'methods'] as const;

export function Sections(): ReactElement {
  const text = useText();
  return (
    <Tabs
      className="sections"
      label={text.sections}
      options={sections}
      labels={(section) => text[section].title}
      value={parseEnum(sections, useSelectedLayoutSegment())}
      renderLink={(section, props) => <Link href={`/${section}`} {...props} />}
    />
  );
}
