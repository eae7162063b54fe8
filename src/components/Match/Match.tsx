import type { ReactElement, ReactNode } from 'react';
import type { TextOf } from '../../enum/types.js';
import type {
  ByTag,
  CaseKeys,
  Listable,
  NoSuchMember,
  TagName,
  TagOf,
  Unhandled,
} from '../../union/cases.js';
import { findCase, tagText } from '../../union/findCase.js';
import { renderCase } from './renderCase.js';

type MatchCases<V, By, Keys extends PropertyKey> = {
  [K in Keys]: CaseFor<K, ByTag<V, By>[TextOf<K>]>;
};

type CaseFor<Key, Member> = unknown extends Member
  ? NoSuchMember<Key>
  : ReactNode | ((value: Member) => ReactNode);

/**
 * The props of `Match`, for a value `V` whose tag is `By`, with cases for `Keys`.
 *
 * @example
 * function ShapeView(props: Omit<MatchProps<Shape, 'kind'>, 'by'>) {
 *   return <Match {...props} by="kind" />;
 * }
 */
export interface MatchProps<
  V,
  By extends TagName<V> = never,
  Keys extends PropertyKey = CaseKeys<V, By>,
> {
  /** A member of an enum or, with `by`, a variant of a tagged union. */
  value: V;
  /** The property of `value` that holds its tag. Without it, the value is its own tag. */
  by?: By | undefined;
  /**
   * For each member or tag, a node or a function of the narrowed value. All are required unless
   * there is an `otherwise`.
   */
  cases: MatchCases<V, By, Keys>;
  /**
   * What to show for a value with no case: a node, or a function of the members that are left.
   * With it, cases may be left out.
   */
  otherwise?: ReactNode | ((rest: NoInfer<Unhandled<V, By, Keys>>) => ReactNode);
  /**
   * What to show for a value that the types did not foresee: a node, or a function of that value.
   * Every member still needs its case. Without this or `otherwise`, such a value throws.
   */
  unknown?: ReactNode | ((value: unknown) => ReactNode);
}

type PropName = keyof MatchProps<unknown> | 'key';

/**
 * `MatchProps`, with every case asked for unless `otherwise` is among the props that were `Given`.
 * Their names can be inferred before any function among them is typed, as their types cannot.
 */
type CheckedProps<
  V,
  By extends TagName<V>,
  Keys extends PropertyKey,
  Given extends PropName,
> = MatchProps<V, By, Keys | ('otherwise' extends Given ? never : CaseKeys<V, By>)> & {
  [Name in Given]?: unknown;
} & { value: 'otherwise' extends Given ? unknown : Listable<TagOf<V, By>> };

/**
 * Renders the case for a member of an enum, or for a variant of a tagged union. A missing case does
 * not compile. It adds no element, and cases share no React state.
 *
 * @example
 * <Match
 *   value={page}
 *   by="mode"
 *   cases={{ view: ({ user }) => <Profile user={user} />, create: <NewUserForm /> }}
 * />;
 */
export function Match<
  const V,
  By extends TagName<V> = never,
  Keys extends PropertyKey = CaseKeys<V, By>,
  Given extends PropName = never,
>(props: CheckedProps<V, By, Keys, Given>): ReactElement {
  const { value, by, cases } = props;
  const tag = by === undefined ? value : value?.[by];
  // `undefined` is a node like any other, so it is the prop's presence that counts.
  const fallback = (['otherwise', 'unknown'] as const).find((name) => name in props);
  const found = findCase(tag, cases, fallback && (props[fallback] ?? null));
  // Two symbols may have one description, so their text cannot keep their cases apart.
  const key = typeof tag === 'symbol' ? Object.getOwnPropertySymbols(cases).indexOf(tag) : '';
  return renderCase(tagText(tag) + key, found, value);
}
