import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, waitFor } from 'storybook/test';
import { Combobox } from 'union-kit';
import { Colour } from '../choices';
import { patiently } from '../async/servers';
import * as currencies from './combobox/Currencies';
import currenciesCode from './combobox/Currencies?raw';
import * as dialog from './combobox/InDialog';
import dialogCode from './combobox/InDialog?raw';
import * as seats from './combobox/TenThousand';
import seatsCode from './combobox/TenThousand?raw';
import * as zones from './combobox/TimeZones';
import zonesCode from './combobox/TimeZones?raw';
import { inEnglish, inStack, withOwnClient } from '../decorators';
import { pasteable } from '../pasteable';
import { example } from './example';
import { controlArgTypes, searchArgTypes } from './panel';
import { Assignee } from './search/Assignee';
import assigneeCode from './search/Assignee?raw';
import { people, peopleApi } from './search/peopleApi';

const meta = {
  title: 'Controls/Combobox',
  component: Combobox<typeof Colour, boolean>,
  tags: ['autodocs'],
  args: { label: 'Colour', options: Colour, onChange: fn() },
  argTypes: {
    ...controlArgTypes(Colour),
    clearable: { control: 'boolean', table: { type: { summary: 'boolean' } } },
    ...searchArgTypes,
  },
  parameters: pasteable,
  decorators: [inStack],
} satisfies Meta<typeof Combobox<typeof Colour, boolean>>;
export default meta;

type Story = StoryObj<typeof meta>;

export const Basic: Story = { args: { placeholder: 'Search colours' } };

export const TimeZones: Story = {
  ...example(zones.TimeZones, zonesCode),
  async play({ canvas, userEvent }) {
    const zone = canvas.getByLabelText('Time zone');
    await userEvent.clear(zone);
    await userEvent.type(zone, 'Europe');
    await expect(canvas.getByRole('group', { name: 'Europe' })).toHaveTextContent('Lisbon');
    await userEvent.clear(zone);
    await userEvent.type(zone, 'san');
    await expect(canvas.getByRole('group', { name: 'America' })).toHaveTextContent('Santiago');
  },
};

/** `filter` replaces the search; here it also looks at the code. */
export const Currencies: Story = {
  ...example(currencies.Currencies, currenciesCode),
  async play({ canvas, userEvent }) {
    const currency = canvas.getByLabelText('Currency');
    await userEvent.type(currency, 'euro ');
    await expect(canvas.getByRole('option', { name: 'Euro' })).toBeInTheDocument();
    await userEvent.clear(currency);
    await userEvent.type(currency, 'chf{Enter}');
    await expect(currency).toHaveValue('Swiss Franc');
  },
};

/** Above 200 results, only the rows in view are rendered. */
export const TenThousandOptions: Story = {
  ...example(seats.TenThousand, seatsCode),
  name: '10,000 options',
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByLabelText('Seat'));
    await waitFor(() => expect(canvas.getByRole('option', { name: 'Seat 8999' })).toBeVisible(), {
      timeout: 5000,
    });
  },
};

/** Make the server slow or failing, and type. Enter never picks from a former text's results. */
export const SearchOnAServer: Story = {
  ...example(() => <Assignee current={people[6]!} />, assigneeCode, { api: peopleApi }),
  name: 'Search on a server',
  decorators: [withOwnClient],
  play: inEnglish(async ({ canvas, userEvent }) => {
    const assignee = canvas.getByLabelText('Assignee');
    await expect(assignee).toHaveValue('Grace Hopper');
    await userEvent.type(assignee, 'mar', { initialSelectionStart: 0, initialSelectionEnd: 12 });
    await canvas.findByText('2 results', {}, patiently);
    await userEvent.keyboard('{Enter}');
    await expect(assignee).toHaveValue('Marie Curie');
  }),
};

export const InADialog: Story = {
  ...example(dialog.InDialog, dialogCode),
  name: 'In a dialog',
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Change the city' }));
    await userEvent.type(canvas.getByLabelText('City'), 'lodz');
    await expect(canvas.getByRole('option')).toHaveTextContent('Łódź');
  },
};
