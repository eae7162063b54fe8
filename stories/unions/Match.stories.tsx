import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { Match } from 'union-kit';
import { showSource } from '../source';
import { OrderStatus, type Order } from './OrderStatus';
import orderStatusSource from './OrderStatus?raw';
import { StockNote, type Stock } from './StockNote';
import stockNoteSource from './StockNote?raw';

const orders = {
  packing: { status: 'packing' },
  shipped: { status: 'shipped', carrier: 'bicycle', days: 2 },
  returned: { status: 'returned', refund: 24 },
} satisfies Record<Order['status'], Order>;

const typed = (summary: string) => ({ control: false, table: { type: { summary } } }) as const;

const meta: Meta = {
  title: 'Unions/Match',
  component: Match,
  tags: ['autodocs'],
  argTypes: {
    value: { ...typed('V'), control: 'inline-radio' },
    by: typed('keyof V'),
    cases: typed('Record<Tag, ReactNode | (narrowed) => ReactNode>'),
    otherwise: typed('ReactNode | (rest) => ReactNode'),
    unknown: typed('ReactNode | (value: unknown) => ReactNode'),
  },
};
export default meta;

/** With `by`, each case gets its own variant. */
export const TaggedUnion: StoryObj<{ value: Order['status'] }> = {
  args: { value: 'shipped' },
  argTypes: { value: { options: Object.keys(orders) } },
  parameters: showSource(orderStatusSource),
  render: ({ value }) => <OrderStatus order={orders[value]} />,
  async play({ canvas, args }) {
    const words = { packing: /packing/, shipped: /by bicycle/, returned: /€24/ };
    await expect(canvas.getByText(words[args.value])).toBeVisible();
  },
};

/** With `otherwise`, cases may be left out, and it gets the members that are left. */
export const EnumWithOtherwise: StoryObj<{ value: Stock }> = {
  args: { value: 'low' },
  argTypes: { value: { options: ['plenty', 'low', 'none'] } },
  parameters: showSource(stockNoteSource),
  render: ({ value }) => <StockNote stock={value} />,
  async play({ canvas, args }) {
    await expect(canvas.getByText(args.value === 'none' ? /Sold out/ : /In stock/)).toBeVisible();
  },
};
