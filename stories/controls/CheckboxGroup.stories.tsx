import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn } from 'storybook/test';
import { CheckboxGroup } from 'union-kit';
import { Extra } from '../choices';
import { inStack } from '../decorators';
import { pasteable } from '../pasteable';
import { controlArgTypes, markupArgTypes } from './panel';

const meta = {
  title: 'Controls/CheckboxGroup',
  component: CheckboxGroup<typeof Extra>,
  tags: ['autodocs'],
  args: { label: 'Extras', options: Extra, onChange: fn() },
  argTypes: { ...controlArgTypes(Extra, { multiple: true }), ...markupArgTypes },
  parameters: pasteable,
  decorators: [inStack],
} satisfies Meta<typeof CheckboxGroup<typeof Extra>>;
export default meta;

type Story = StoryObj<typeof meta>;

export const Basic: Story = { args: { defaultValue: ['wrap'] } };

/** The value is in the enum's order, whatever the order of the clicks. */
export const Descriptions: Story = {
  args: {
    defaultValue: ['buttons'],
    labels: {
      wrap: { label: 'Gift wrap', description: 'Recycled paper, €3' },
      monogram: { label: 'Monogram', description: 'Up to three letters, €8' },
      buttons: { label: 'Spare buttons', description: 'Free' },
    },
  },
  async play({ canvas, userEvent, args }) {
    await userEvent.click(canvas.getByRole('checkbox', { name: 'Gift wrap' }));
    await expect(args.onChange).toHaveBeenCalledWith(['wrap', 'buttons']);
  },
};

/** A disabled member that is in the value is locked, and still submitted. */
export const Locked: Story = {
  args: { orientation: 'horizontal', defaultValue: ['buttons'], disabledValues: ['buttons'] },
};

export const AtLeastOne: Story = { args: { required: true, error: 'Pick at least one.' } };
