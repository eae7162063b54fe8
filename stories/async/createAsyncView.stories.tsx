import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { inStack } from '../decorators';
import { showSource } from '../source';
import { Invoice } from './Invoice';
import source from './Invoice?raw';
import { invoiceApi, patiently } from './servers';

/** One view with an app's own defaults, here over TanStack Query. Choose what the server replies. */
const meta = {
  title: 'Async/createAsyncView',
  tags: ['autodocs'],
  decorators: [inStack],
  parameters: { controls: { disable: true }, api: invoiceApi, ...showSource(source) },
} satisfies Meta;
export default meta;

export const WithTanStackQuery: StoryObj = {
  name: 'With TanStack Query',
  render: () => <Invoice />,
  async play({ canvas, userEvent }) {
    for (const [reply, text] of [
      ['403', /^Ask the owner/],
      ['409', 'This invoice is being edited.'],
      ['Two Lines', 'Hosting, Support'],
    ] as const) {
      await userEvent.selectOptions(canvas.getByRole('combobox'), reply);
      await expect(await canvas.findByText(text, {}, patiently)).toBeVisible();
    }
  },
};
