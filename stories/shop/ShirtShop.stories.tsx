import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { inEnglish } from '../decorators';
import { showSource } from '../source';
import { ShirtShop } from './ShirtShop';
import code from './ShirtShop?raw';
import { shopApi } from './shopApi';

const meta = {
  title: 'Shirt shop',
  component: ShirtShop,
  parameters: { api: shopApi, controls: { disable: true }, ...showSource(code) },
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
    await userEvent.click(first!);
    await expect(await canvas.findByText(/is on its way/, {}, patient)).toBeVisible();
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
