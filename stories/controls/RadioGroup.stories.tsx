import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn } from 'storybook/test';
import { RadioGroup } from 'union-kit';
import { Delivery, deliveryLabels } from '../choices';
import { inStack } from '../decorators';
import { pasteable } from '../pasteable';
import { controlArgTypes, markupArgTypes } from './panel';

const meta = {
  title: 'Controls/RadioGroup',
  component: RadioGroup<typeof Delivery>,
  tags: ['autodocs'],
  args: { label: 'Delivery', options: Delivery, onChange: fn() },
  argTypes: { ...controlArgTypes(Delivery), ...markupArgTypes },
  parameters: pasteable,
  decorators: [inStack],
} satisfies Meta<typeof RadioGroup<typeof Delivery>>;
export default meta;

type Story = StoryObj<typeof meta>;

export const Basic: Story = { args: { defaultValue: 'standard' } };

export const IconsAndDescriptions: Story = {
  args: { labels: deliveryLabels, required: true },
  async play({ canvas, userEvent, args }) {
    await userEvent.click(canvas.getByRole('radio', { name: 'Express' }));
    await expect(args.onChange).toHaveBeenCalledWith('express');
  },
};

export const Horizontal: Story = {
  args: { orientation: 'horizontal', defaultValue: 'standard', disabledValues: ['pickup'] },
};

export const WithError: Story = {
  args: { required: true, error: 'Choose how to get your order.' },
};
