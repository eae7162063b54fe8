import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { LoadingIndicator } from 'union-kit';
import { inEnglish } from '../decorators';
import { pasteable } from '../pasteable';

const meta = {
  title: 'Async/LoadingIndicator',
  component: LoadingIndicator,
  tags: ['autodocs'],
  parameters: pasteable,
} satisfies Meta<typeof LoadingIndicator>;
export default meta;

type Story = StoryObj<typeof meta>;

export const Basic: Story = {
  play: inEnglish(({ canvas }) => expect(canvas.getByRole('status')).toHaveTextContent('Loading…')),
};

/** Say what is loading where a page has more than one thing that does. */
export const WithLabel: Story = { args: { label: 'Looking for your orders…' } };
