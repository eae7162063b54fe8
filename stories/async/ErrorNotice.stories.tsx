import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn } from 'storybook/test';
import { ErrorNotice } from 'union-kit';
import { pasteable } from '../pasteable';
import { inStack } from '../decorators';

const meta = {
  title: 'Async/ErrorNotice',
  component: ErrorNotice,
  tags: ['autodocs'],
  args: { message: 'Your orders could not be loaded.' },
  argTypes: { onRetry: { control: false } },
  parameters: pasteable,
  decorators: [inStack],
} satisfies Meta<typeof ErrorNotice>;
export default meta;

type Story = StoryObj<typeof meta>;

export const WithRetry: Story = {
  args: { onRetry: fn() },
  async play({ canvas, userEvent, args }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Try again' }));
    await expect(args.onRetry).toHaveBeenCalledOnce();
  },
};

/** Without `onRetry` there is no button. */
export const MessageOnly: Story = {};

export const Translated: Story = {
  args: { message: 'Le serveur ne répond pas.', retryLabel: 'Réessayer', onRetry: fn() },
};
