import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn } from 'storybook/test';
import { MultiPicker } from 'union-kit';
import { Colour } from '../choices';
import { inEnglish, inStack } from '../decorators';
import { pasteable } from '../pasteable';
import { example } from './example';
import { controlArgTypes, pickerArgTypes } from './panel';
import * as filters from './picker/Filters';
import filtersCode from './picker/Filters?raw';

const meta = {
  title: 'Controls/MultiPicker',
  component: MultiPicker<typeof Colour>,
  tags: ['autodocs'],
  args: { label: 'Colours', options: Colour, onChange: fn() },
  argTypes: {
    ...controlArgTypes(Colour, { multiple: true }),
    ...pickerArgTypes,
    renderValue: {
      control: false,
      table: { type: { summary: '(chosen: { value: V, label, … }[]) => ReactNode' } },
    },
  },
  parameters: pasteable,
  decorators: [inStack],
} satisfies Meta<typeof MultiPicker<typeof Colour>>;
export default meta;

type Story = StoryObj<typeof meta>;

export const Basic: Story = {
  args: { placeholder: 'Choose colours', defaultValue: ['indigo', 'moss', 'sand'] },
};

export const FilterButtons: Story = {
  ...example(filters.Filters, filtersCode),
  play: inEnglish(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByLabelText('Team'));
    const data = canvas.getByRole('option', { name: /^Data/ });
    await userEvent.click(data);
    await expect(canvas.getByRole('status')).toHaveTextContent(
      `${data.textContent.split(' ')[1]} tasks`,
    );
  }),
};

export const WithError: Story = { args: { required: true, error: 'Pick at least one colour.' } };
