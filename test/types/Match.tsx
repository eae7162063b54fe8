import type { ReactNode } from 'react';
import { Match, type MatchProps } from 'union-kit';
import { is } from './contract/expect';
import { Day, Fruit, some } from './fixtures';
import type { Circle, Dot, Plan, Shape, Size, Square } from './fixtures';

const size = some<Size>();
const shape = some<Shape>();
/** Turns a check into a node. */
declare function node(check: void): null;

export const complete = [
  <Match value={size} cases={{ s: 'S', m: null, l: (v) => node(is<'l'>()(v)) }} key="size" />,
  <Match value={some<Day>()} cases={{ [Day.Fri]: (v) => node(is<Day.Fri>()(v)), 1: null }} />,
  <Match value={some<Fruit>()} cases={{ [Fruit.Apple]: null, mango: null }} />,
  <Match value={some<Plan>()} cases={{ free: null, pro: null }} />,
  <Match value={some<boolean>()} cases={{ true: 'Yes', false: 'No' }} />,
  <Match
    value={shape}
    by="kind"
    cases={{ circle: (v) => node(is<Circle>()(v)), square: null, dot: null }}
  />,
];

export const partial = [
  <Match value={size} cases={{ s: null }} otherwise={null} />,
  <Match value={size} cases={{}} otherwise={(v) => node(is<Size>()(v))} />,
  <Match value={size} cases={{ s: (v) => v }} otherwise={(v) => node(is<'m' | 'l'>()(v))} />,
  <Match
    value={some<Size | null>()}
    cases={{ s: null }}
    otherwise={(v) => node(is<'m' | 'l' | null>()(v))}
  />,
  <Match value={some<string>()} cases={{ s: null }} otherwise={(v) => node(is<string>()(v))} />,
  <Match
    value={shape}
    by="kind"
    otherwise={(v) => node(is<Square | Dot>()(v))}
    cases={{ circle: ({ radius }) => radius }}
  />,
];

export const unforeseen = [
  <Match
    value={size}
    cases={{ s: null, m: null, l: (v) => node(is<'l'>()(v)) }}
    unknown={(v) => node(is<unknown>()(v))}
  />,
  <Match
    value={some<Shape | undefined>()}
    by="kind"
    cases={{ circle: (v) => node(is<Circle>()(v)) }}
    otherwise={(v) => node(is<Square | Dot | undefined>()(v))}
  />,
];

export const mistakes = [
  // @ts-expect-error `unknown` stands in for no case
  <Match value={shape} by="kind" cases={{ dot: null }} unknown={(v) => String(v)} />,
  // @ts-expect-error no case covers an absent value
  <Match value={some<Dot | undefined>()} by="kind" cases={{ dot: null }} />,
  // @ts-expect-error a case is missing
  <Match value={size} cases={{ s: null, m: (v) => v }} />,
  // @ts-expect-error a case may be missing
  <Match value={size} cases={some<{ s?: string; m: string; l: string }>()} />,
  // @ts-expect-error a case for no member
  <Match value={size} cases={{ s: null, m: null, l: null, xl: null }} />,
  // @ts-expect-error even with otherwise
  <Match value={size} cases={{ xl: null }} otherwise={null} />,
  // @ts-expect-error no list of cases covers any string
  <Match value={some<string>()} cases={{ s: null }} />,
  // @ts-expect-error nor null
  <Match value={some<Size | null>()} cases={{ s: null, m: null, l: null }} />,
  // @ts-expect-error a tagged union needs `by`
  <Match value={shape} cases={{ circle: null, square: null, dot: null }} />,
  // @ts-expect-error even with otherwise
  <Match value={shape} cases={{ circle: null }} otherwise={null} />,
  // @ts-expect-error not the tag
  <Match value={shape} by="radius" cases={{ circle: null, square: null, dot: null }} />,
  // @ts-expect-error a field of another variant
  <Match value={shape} by="kind" cases={{ dot: ({ radius }) => radius }} otherwise={null} />,
  // @ts-expect-error an object is no node
  <Match value={shape} by="kind" cases={{ dot: (dot) => dot }} otherwise={null} />,
  // @ts-expect-error a misspelt prop
  <Match value={size} cases={{ s: null }} otherwize={null} />,
];

export function ShapeView(props: Omit<MatchProps<Shape, 'kind'>, 'by'>) {
  return <Match {...props} by="kind" />;
}

type Maybe<T> = { tag: 'some'; value: T } | { tag: 'none' };
export function MaybeView<T>({ maybe, show }: { maybe: Maybe<T>; show: (value: T) => ReactNode }) {
  return <Match value={maybe} by="tag" cases={{ some: ({ value }) => show(value), none: null }} />;
}

export function AnyView<V, By extends keyof V>(props: MatchProps<V, By>) {
  return String(props.by);
}
