import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn } from 'storybook/test';
import { MultiCombobox } from 'union-kit';
import { Colour } from '../choices';
import { patiently } from '../async/servers';
import { inEnglish, inStack, withOwnClient } from '../decorators';
import { pasteable } from '../pasteable';
import { example } from './example';
import { controlArgTypes, searchArgTypes } from './panel';
import { customersApi } from './picker/customersApi';
import * as labels from './search/Labels';
import labelsCode from './search/Labels?raw';
import * as recipients from './search/Recipients';
import recipientsCode from './search/Recipients?raw';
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

/** `onCreate` gives the item for the typed text. */
export const CreatingATag: Story = {
  ...example(tags.Tags, tagsCode),
  name: 'Creating a tag',
  play: inEnglish(async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByLabelText('Tags'), 'bees');
    await userEvent.click(canvas.getByText('Create “bees”'));
    await expect(
      await canvas.findByRole('button', { name: 'Remove bees' }, patiently),
    ).toBeVisible();
  }),
};

/** The server has 50,000 customers. Scrolling loads more, and a chip outlives its search. */
export const SearchOnAServer: Story = {
  ...example(recipients.Recipients, recipientsCode, { api: customersApi }),
  name: 'Search on a server',
  decorators: [withOwnClient],
  play: inEnglish(async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByLabelText('Recipients'), '49999');
    await userEvent.click(await canvas.findByRole('option', { name: /49999/ }, patiently));
    await canvas.findByText('25 results', {}, patiently);
    await expect(canvas.getByRole('button', { name: /Remove .* 49999/ })).toBeVisible();
  }),
};

export const WithError: Story = { args: { required: true, error: 'Pick at least one colour.' } };
