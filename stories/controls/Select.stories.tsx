import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn } from 'storybook/test';
import { Select } from 'union-kit';
import { Colour } from '../choices';
import { inStack } from '../decorators';
import { pasteable } from '../pasteable';
import { controlArgTypes } from './panel';

const meta = {
  title: 'Controls/Select',
  component: Select<typeof Colour, boolean>,
  tags: ['autodocs'],
  args: { label: 'Colour', options: Colour, onChange: fn() },
  argTypes: {
    ...controlArgTypes(Colour),
    clearable: { control: 'boolean', table: { type: { summary: 'boolean' } } },
  },
  parameters: pasteable,
  decorators: [inStack],
} satisfies Meta<typeof Select<typeof Colour, boolean>>;
export default meta;

type Story = StoryObj<typeof meta>;

export const Basic: Story = { args: { defaultValue: 'indigo' } };

/** Nothing is chosen, and nothing submitted, until the user picks. */
export const Placeholder: Story = {
  args: { placeholder: 'Pick a colour', description: 'All dyes are plant-based.', required: true },
};

/** Only with `clearable` can `onChange` get `null`. */
export const Clearable: Story = {
  args: { defaultValue: 'moss', placeholder: 'Any colour', clearable: true },
  async play({ canvas, userEvent, args }) {
    await userEvent.selectOptions(canvas.getByLabelText('Colour'), 'Any colour');
    await expect(args.onChange).toHaveBeenCalledWith(null);
  },
};

/** Descriptions show where the browser lets the picker be styled. */
export const GroupsAndDescriptions: Story = {
  args: {
    defaultValue: 'moss',
    disabledValues: ['sand'],
    labels: {
      indigo: { label: 'Indigo', description: 'Fades with each wash', group: 'Cool' },
      moss: { label: 'Moss', description: 'New this season', group: 'Cool' },
      coral: { label: 'Coral', group: 'Warm' },
      sand: { label: 'Sand', description: 'Sold out', group: 'Warm' },
    },
  },
};

export const WithError: Story = { args: { defaultValue: 'sand', error: 'Sand is sold out.' } };
