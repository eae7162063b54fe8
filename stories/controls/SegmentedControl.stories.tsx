import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn } from 'storybook/test';
import { SegmentedControl } from 'union-kit';
import { View, viewLabels } from '../choices';
import { inStack } from '../decorators';
import { pasteable } from '../pasteable';
import { controlArgTypes, markupArgTypes } from './panel';

const meta = {
  title: 'Controls/SegmentedControl',
  component: SegmentedControl<typeof View>,
  tags: ['autodocs'],
  args: { label: 'View', defaultValue: 'list', options: View, onChange: fn() },
  argTypes: { ...controlArgTypes(View), ...markupArgTypes },
  parameters: pasteable,
  decorators: [inStack],
} satisfies Meta<typeof SegmentedControl<typeof View>>;
export default meta;

type Story = StoryObj<typeof meta>;

export const Basic: Story = {};

export const FullWidth: Story = { args: { labels: viewLabels, fullWidth: true } };

/** The labels stay as accessible names. */
export const IconOnly: Story = {
  args: { labels: viewLabels, iconOnly: true },
  async play({ canvas, userEvent, args }) {
    await userEvent.click(canvas.getByRole('radio', { name: 'Grid' }));
    await expect(args.onChange).toHaveBeenCalledWith('grid');
  },
};

export const Vertical: Story = {
  args: { labels: viewLabels, orientation: 'vertical', disabledValues: ['board'] },
};
