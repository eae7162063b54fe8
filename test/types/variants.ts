import { matchBy, variants } from 'union-kit/core';
import type { DiscriminatedUnion, MergedUnion, Variants } from 'union-kit/core';
import { is } from './contract/expect';
import { Fruit, some } from './fixtures';
import type { Circle, Dot, Shape, Size, Square } from './fixtures';

export const Shapes: Variants<Shape> = variants<Shape>('kind');
is<Circle>()(Shapes.circle({ radius: 5 }));
is<Dot>()(Shapes.dot());
is<Circle>()(Shapes.circle({ ...some<Circle>(), radius: 6 }));
is<Circle[]>()([{ radius: 1 }].map(Shapes.circle));
// @ts-expect-error the fields are missing
Shapes.circle();
// @ts-expect-error a field has the wrong type
Shapes.circle({ radius: '5' });
// @ts-expect-error a dot has no fields
Shapes.dot({ radius: 5 });
// @ts-expect-error no such variant
Shapes.line();
// @ts-expect-error not the tag
variants<Shape>('radius');
// @ts-expect-error the union is not given
variants('kind');

export function guard(shape: Shape | null) {
  if (Shapes.circle.is(shape)) is<Circle>()(shape);
  else is<Square | Dot | null>()(shape);
  // @ts-expect-error the guard looks at the tag alone, so it cannot vouch for unknown data
  Shapes.circle.is(some<unknown>());
}

// Other literal fields are not taken for the tag.
type Order =
  | { kind: 'shirt'; size: Size; gift: boolean; note?: string }
  | { kind: 'hat'; size: Size; gift: boolean };
is<Extract<Order, { kind: 'shirt' }>>()(variants<Order>('kind').shirt({ size: 's', gift: true }));

type Twice = { kind: 'a'; icon: 'star' } | { kind: 'b'; icon: 'moon' };
// @ts-expect-error two properties could be the tag
variants<Twice>('kind');
is<'star'>()(variants<Twice, 'kind'>('kind').a({ icon: 'star' }).icon);
// @ts-expect-error a constructor's name cannot carry a number
variants<{ code: 1 } | { code: 2 }, 'code'>('code');

is<Fruit.Apple>()(variants<{ of: Fruit.Apple } | { of: Fruit.Mango }>('of').apple().of);
is<'up'>()(variants<{ type: 'down' | 'up' } | { type: 'click' }>('type').up().type);

type Page<T> =
  { tag: 'list'; items: T[]; first?: T } | { tag: 'one'; item: T; seen: boolean } | { tag: 'none' };
const Page = variants<Page<unknown>>('tag');
export const pages: Page<number>[] = [
  Page.list({ items: [1] }),
  Page.one({ item: 1, seen: true }),
  Page.none(),
];
// @ts-expect-error the item is no number
export const wrongPage: Page<number> = Page.one({ item: 'a', seen: true });
export const one = <T>(item: T): Page<T> => Page.one({ item, seen: false });
is<number[]>()(pages.filter(Page.one.is).map(({ item }) => item));

type Upload = DiscriminatedUnion<
  'status',
  {
    waiting: object;
    stopped: Record<string, never>;
    sending: { progress: number };
    done: { url: string };
  }
>;
const Upload = variants<Upload>('status');
export const uploads: Upload[] = [
  { status: 'waiting' },
  { status: 'stopped' },
  Upload.waiting(),
  Upload.done({ url: '/' }),
];
is<number | undefined>()(some<Upload>().progress);
matchBy(some<Upload>(), 'status', { done: ({ url }) => is<string>()(url) }, ({ url }) =>
  is<undefined>()(url),
);
// @ts-expect-error a field of another variant
export const mixed: Upload = { status: 'done', url: '/', progress: 1 };

export function area({ kind, radius, side }: MergedUnion<Circle, Square | Dot>): number {
  if (kind === 'dot') is<undefined>()(radius);
  return kind === 'circle' ? radius : (side ?? 0);
}
