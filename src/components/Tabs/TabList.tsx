'use client';

import { Children, useEffect, useRef } from 'react';
import type { HTMLAttributes, ReactElement } from 'react';
import { useCommitEffect } from '../../dom/useCommitEffect.js';
import { keepInView } from './keepInView.js';

interface TabListProps extends HTMLAttributes<HTMLElement> {
  as: 'div' | 'nav';
  /** The wire form of the chosen tab. */
  chosen: string | undefined;
}

/** The element around the tabs. It scrolls if they are too many, to where the chosen one is. */
export function TabList({
  as: Element,
  chosen,
  children,
  ...attributes
}: TabListProps): ReactElement {
  const list = useRef<HTMLDivElement>(null);
  const count = Children.count(children);
  useCommitEffect(() => {
    const tab = list.current!.querySelector<HTMLElement>('[aria-selected=true], [aria-current]');
    return tab ? keepInView(list.current!, tab) : undefined;
  }, [chosen, count]);

  const isNamed = !!(attributes['aria-label'] || attributes['aria-labelledby']);
  useEffect(() => {
    if (process.env.NODE_ENV !== 'production' && !isNamed) {
      console.warn('union-kit: Tabs has no accessible name. Pass label or aria-labelledby.');
    }
  }, [isNamed]);

  // Firefox makes a tab stop of any element that scrolls, unless it has a `tabindex`.
  return (
    <Element {...attributes} ref={list} tabIndex={-1}>
      <div role="none" className="union-tab-track">
        {children}
      </div>
    </Element>
  );
}
