import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { inEnglish } from '../decorators';
import { showFiles } from '../source';
import { ShirtShop } from './ShirtShop';
import code from './ShirtShop?raw';
import sheet from './shop.css?raw';
import { shopApi } from './shopApi';

const meta = {
  title: 'Shirt shop',
  component: ShirtShop,
  parameters: {
    api: shopApi,
    controls: { disable: true },
    ...showFiles({ 'ShirtShop.tsx': code, 'shop.css': sheet }),
  },
} satisfies Meta<typeof ShirtShop>;
export default meta;

type Story = StoryObj<typeof meta>;
const patient = { timeout: 10_000 };

export const Shop: Story = {};

export const Ordering: Story = {
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('radio', { name: 'L' }));
    await userEvent.selectOptions(canvas.getByLabelText('Colour'), 'Coral');
    await userEvent.click(canvas.getByRole('radio', { name: 'Express' }));
    const [first] = await canvas.findAllByRole('button', { name: 'Order' }, patient);
    const stock = () => Number(/(\d+) in stock/.exec(first!.closest('article')!.textContent)![1]);
    const before = stock();
    await userEvent.dblClick(first!);
    await expect(await canvas.findByText(/is on its way/, {}, patient)).toBeVisible();
    await waitFor(() => expect(stock()).toBeLessThan(before), patient);
    await expect(stock()).toBe(before - 1);
  },
};

export const WhenTheApiMisbehaves: Story = {
  name: 'When the API misbehaves',
  play: inEnglish(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('radio', { name: 'Slow' }));
    await expect(canvas.getByRole('status')).toHaveTextContent('Checking the stock');
    await userEvent.click(canvas.getByRole('radio', { name: 'Empty' }));
    await expect(await canvas.findByText(/Nothing in this size/, {}, patient)).toBeVisible();
    await userEvent.click(canvas.getByRole('radio', { name: 'Failing' }));
    await expect(await canvas.findByRole('alert', {}, patient)).toHaveTextContent(
      'Something went wrong.',
    );
  }),
};
