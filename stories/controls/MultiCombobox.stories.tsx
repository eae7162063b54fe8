import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn } from 'storybook/test';
import { MultiCombobox } from 'union-kit';
import { Colour } from '../choices';
import { inEnglish, inStack } from '../decorators';
import { pasteable } from '../pasteable';
import { example } from './example';
import { controlArgTypes, searchArgTypes } from './panel';
import * as labels from './search/Labels';
import labelsCode from './search/Labels?raw';
import * as tags from './search/Tags';
import tagsCode from './search/Tags?raw';

const meta = {
  title: 'Controls/MultiCombobox',
  component: MultiCombobox<typeof Colour>,
  tags: ['autodocs'],
  args: { label: 'Colours', options: Colour, onChange: fn() },
  argTypes: { ...controlArgTypes(Colour, { multiple: true }), ...searchArgTypes },
  parameters: pasteable,
  decorators: [inStack],
} satisfies Meta<typeof MultiCombobox<typeof Colour>>;
export default meta;

type Story = StoryObj<typeof meta>;

export const Basic: Story = { args: { placeholder: 'Search colours', defaultValue: ['moss'] } };

export const LabelsWithColours: Story = {
  ...example(labels.Labels, labelsCode),
  play: inEnglish(async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByLabelText('Labels'), 'api sec{Enter}');
    await expect(canvas.getByRole('button', { name: 'Remove API: security' })).toBeVisible();
  }),
};

/** The app adds an item for the typed text, which `onSearch` gives it. */
export const CreatingATag: Story = {
  ...example(tags.Tags, tagsCode),
  name: 'Creating a tag',
  play: inEnglish(async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByLabelText('Tags'), 'bees');
    await userEvent.click(await canvas.findByText('Create “bees”', {}, { timeout: 15_000 }));
    await expect(canvas.getByRole('button', { name: 'Remove bees' })).toBeVisible();
  }),
};

export const WithError: Story = { args: { required: true, error: 'Pick at least one colour.' } };
