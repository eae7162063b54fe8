import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn } from 'storybook/test';
import { ErrorNotice } from 'union-kit';
import { pasteable } from '../pasteable';
import { inEnglish, inStack } from '../decorators';

const meta = {
  title: 'Async/ErrorNotice',
  component: ErrorNotice,
  tags: ['autodocs'],
  args: { message: 'Your orders could not be loaded.' },
  argTypes: { onRetry: { control: false }, error: { control: 'object' } },
  parameters: pasteable,
  decorators: [inStack],
} satisfies Meta<typeof ErrorNotice>;
export default meta;

type Story = StoryObj<typeof meta>;

export const WithRetry: Story = {
  args: { onRetry: fn() },
  play: inEnglish(async ({ canvas, userEvent, args }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Try again' }));
    await expect(args.onRetry).toHaveBeenCalledOnce();
  }),
};

/** Without `onRetry` there is no button. */
export const MessageOnly: Story = {};

/** Given any library's error, it finds the words itself. Switch the language in the toolbar. */
export const FromAnError: Story = {
  args: { message: undefined, error: { response: { status: 403 } } },
  play: inEnglish(({ canvas }) =>
    expect(canvas.getByRole('alert')).toHaveTextContent('You have no access.'),
  ),
};

/** A server's own message is shown for a 4xx. */
export const ServerMessage: Story = {
  args: {
    message: undefined,
    error: { response: { status: 409, data: { detail: 'This order has shipped.' } } },
  },
  play: ({ canvas }) => expect(canvas.getByRole('alert')).toHaveTextContent('has shipped'),
};
