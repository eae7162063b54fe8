import type { ComponentPropsWithoutRef, ReactNode, Ref } from 'react';
import type { MemberKey, ValueOf } from '../../enum/types.js';
import type { Counts } from '../../options/counts.js';
import type { Labels, OptionSource, OptionState, ShownOption } from '../../options/optionTypes.js';

/**
 * The props of `Tabs`. Pass one of `panels`, `children` and `renderLink`. `aria-label`,
 * `aria-labelledby` and `aria-describedby` go on the list of tabs, and any other attribute on the
 * outermost element.
 *
 * @example
 * const JobTabs = (props: Omit<TabsProps<typeof Status>, 'options'>) => (
 *   <Tabs options={Status} {...props} />
 * );
 */
export interface TabsProps<E extends OptionSource> extends Omit<
  ComponentPropsWithoutRef<'div'>,
  'children' | 'dangerouslySetInnerHTML' | 'defaultChecked' | 'defaultValue' | 'onChange'
> {
  /** Names the list of tabs for assistive technology. It is not shown. */
  label?: string | undefined;
  /** The tabs: an `as const` object, a TypeScript `enum`, an array, or `{ value, label }` items. */
  options: E;
  /**
   * A table keyed by value that covers every member, or a function of the value. An entry is a
   * string or `{ label, icon? }`. Without it, the keys are split into words.
   */
  labels?: Labels<NoInfer<ValueOf<E>>> | undefined;
  /** Tabs that the user cannot choose. */
  disabledValues?: readonly NoInfer<ValueOf<E>>[] | undefined;
  /** The chosen tab, or `null` for none. Once given, the tabs stay controlled. */
  value?: NoInfer<ValueOf<E>> | null | undefined;
  /** The tab that uncontrolled tabs start at. Without it, that is the first enabled one. */
  defaultValue?: NoInfer<ValueOf<E>> | null | undefined;
  /** Gets the member, each time that the user chooses another tab. Links do not call it. */
  onChange?: ((value: NoInfer<ValueOf<E>>) => void) | undefined;
  /**
   * For a parent that answers late, such as a router. It runs in a transition, and the chosen tab
   * and its panel show until that and any promise that it returns have ended.
   */
  changeAction?: ((value: NoInfer<ValueOf<E>>) => unknown) | undefined;
  /** For every member, its panel: a node, or a function. Only the shown one is mounted. */
  panels?: NoInfer<Panels<ValueOf<E>>> | undefined;
  /**
   * Keeps each of `panels` that has been shown mounted and hidden, so that it keeps its state.
   * @default false
   */
  keepMounted?: boolean | undefined;
  /** One panel for all tabs, which stays mounted as they change: a node, or a function of the tab. */
  children?: ReactNode | ((tab: NoInfer<ValueOf<E>>) => ReactNode);
  /** Makes the tabs links in a `<nav>`. Render your router's link to `tab`, with `props` on it. */
  renderLink?: ((tab: NoInfer<ValueOf<E>>, props: TabLinkProps) => ReactNode) | undefined;
  /** Replaces a tab's icon and label. A tab keeps the label as its name; a link is named by what it shows. */
  renderOption?: ((option: NoInfer<ShownOption<E>>, state: OptionState) => ReactNode) | undefined;
  /** A number beside each label: a table keyed by value, or a function of the value. */
  counts?: Counts<NoInfer<ValueOf<E>>> | undefined;
  /**
   * With `'manual'`, the arrow keys only move focus, and Enter or Space chooses. Use it for panels
   * that are costly.
   * @default 'automatic'
   */
  activation?: 'automatic' | 'manual' | undefined;
  /**
   * Sets the tabs in a row above the panel, or in a column beside it.
   * @default 'horizontal'
   */
  orientation?: 'horizontal' | 'vertical' | undefined;
  /**
   * Scales the tabs, and not their panels.
   * @default 'md'
   */
  size?: 'sm' | 'md' | 'lg' | undefined;
  /** Classes for the parts: `list`, `tab`, `panel`. */
  classNames?: { [Part in 'list' | 'tab' | 'panel']?: string | undefined } | undefined;
  /** Gets the outermost element. */
  ref?: Ref<HTMLDivElement> | undefined;
}

type Panels<V> = { readonly [Tab in V as MemberKey<Tab>]: ReactNode | ((tab: Tab) => ReactNode) };

type TabLinkProps = {
  className: string;
  /** Only the link of `value` has it. */
  'aria-current'?: 'page';
  children: ReactNode;
};

/** The props as the parts of `Tabs` get them, with the enum's type erased. */
export type TabsViewProps = Omit<TabsProps<OptionSource>, 'ref'> & { rootRef: Ref<HTMLDivElement> };
