import type { ComponentProps, HTMLAttributes } from 'react';
import { joinWords } from '../../dom/joinWords.js';
import type { TabsViewProps } from './tabsProps.js';

interface TabsParts {
  root: ComponentProps<'div'> & Record<`data-${string}`, unknown>;
  list: HTMLAttributes<HTMLElement>;
  tabClass: string;
}

/** Splits the props of `Tabs` into the attributes of its outermost element and of its list. */
export function tabsParts({
  label,
  options,
  labels,
  disabledValues,
  value,
  defaultValue,
  onChange,
  changeAction,
  panels,
  keepMounted,
  children,
  renderLink,
  renderOption,
  counts,
  activation,
  orientation = 'horizontal',
  size = 'md',
  className,
  classNames,
  rootRef,
  'aria-label': name = label,
  'aria-labelledby': labelledBy,
  'aria-describedby': describedBy,
  ...attributes
}: TabsViewProps): TabsParts {
  return {
    root: {
      ...attributes,
      ref: rootRef,
      className: joinWords('union-tabs', className),
      'data-orientation': orientation,
      'data-size': size,
    },
    list: {
      className: joinWords('union-tab-list', classNames?.list),
      'aria-label': name,
      'aria-labelledby': labelledBy,
      'aria-describedby': describedBy,
    },
    tabClass: joinWords('union-tab', classNames?.tab)!,
  };
}
