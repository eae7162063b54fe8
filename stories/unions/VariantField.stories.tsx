import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn } from 'storybook/test';
import { RadioGroup, SegmentedControl, Select, VariantField } from 'union-kit';
import { showSource } from '../source';
import { DeliveryField, type DeliveryFieldProps } from './DeliveryField';
import source from './DeliveryField?raw';

const controls = { SegmentedControl, Select, RadioGroup };
const typed = (summary: string) => ({ control: false, table: { type: { summary } } }) as const;

const meta: Meta<DeliveryFieldProps> = {
  title: 'Unions/VariantField',
  // The prop table is the field's own. The example holds its value.
  component: VariantField as never,
  tags: ['autodocs'],
  args: { label: 'Delivery', onChange: fn() },
  argTypes: {
    ...{
      value: typed('U | null'),
      defaultValue: typed('U'),
      changeAction: typed('(value: U) => unknown'),
    },
    by: typed('keyof U'),
    onChange: typed('(value: U) => void'),
    defaults: typed('Record<Tag, Fields>'),
    cases: typed('Record<Tag, ReactNode | (variant, update) => ReactNode>'),
    unknown: typed('ReactNode | (value: unknown) => ReactNode'),
    labels: typed('Record<Tag, Label> | (tag: Tag) => Label'),
    disabledValues: {
      ...typed('Tag[]'),
      control: 'check',
      options: ['post', 'pickup', 'download'],
    },
    control: {
      ...typed('Component'),
      control: 'select',
      options: Object.keys(controls),
      mapping: controls,
    },
    label: { control: 'text' },
    description: { control: 'text' },
    error: { control: 'text' },
    ref: { control: false },
  },
  parameters: showSource(source),
  render: (args) => (
    <div className="stack">
      <DeliveryField {...args} />
    </div>
  ),
};
export default meta;

type Story = StoryObj<DeliveryFieldProps>;

/** Switching back restores what was entered. */
export const Basic: Story = {
  async play({ canvas, userEvent, args }) {
    await userEvent.click(canvas.getByRole('radio', { name: 'Express' }));
    await userEvent.click(canvas.getByRole('radio', { name: 'Pickup' }));
    await expect(args.onChange).toHaveBeenLastCalledWith({ kind: 'pickup', shop: 'Harbour' });
    await userEvent.click(canvas.getByRole('radio', { name: 'Post' }));
    await expect(args.onChange).toHaveBeenLastCalledWith({ kind: 'post', speed: 'Express' });
  },
};

/** `control={Select}` picks the variant with another control, which gets the shared props. */
export const WithSelect: Story = {
  args: { control: 'Select' as never, description: 'Pickup is free.' },
  async play({ canvas, userEvent }) {
    await userEvent.selectOptions(canvas.getByLabelText('Delivery'), 'Pickup');
    await expect(canvas.getByLabelText('Shop')).toHaveValue('Harbour');
  },
};

/** `disabled` reaches the variant's fields too. */
export const Disabled: Story = {
  args: { disabled: true },
  async play({ canvas }) {
    await expect(canvas.getByRole('radio', { name: 'Express' })).toBeDisabled();
  },
};
