import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import { expect, fn, waitFor } from 'storybook/test';
import { Combobox } from 'union-kit';
import { Colour } from '../choices';
import { showSource } from '../source';
import * as currencies from './combobox/Currencies';
import currenciesCode from './combobox/Currencies?raw';
import * as dialog from './combobox/InDialog';
import dialogCode from './combobox/InDialog?raw';
import * as seats from './combobox/TenThousand';
import seatsCode from './combobox/TenThousand?raw';
import * as zones from './combobox/TimeZones';
import zonesCode from './combobox/TimeZones?raw';
import { inStack } from '../decorators';
import { pasteable } from '../pasteable';
import { controlArgTypes } from './panel';

const meta = {
  title: 'Controls/Combobox',
  component: Combobox<typeof Colour, boolean>,
  tags: ['autodocs'],
  args: { label: 'Colour', options: Colour, onChange: fn() },
  argTypes: {
    ...controlArgTypes(Colour),
    clearable: { control: 'boolean', table: { type: { summary: 'boolean' } } },
    filter: {
      control: false,
      table: {
        type: { summary: '(option: { value: V, label, … }, query: string) => boolean | number' },
      },
    },
  },
  parameters: pasteable,
  decorators: [inStack],
} satisfies Meta<typeof Combobox<typeof Colour, boolean>>;
export default meta;

type Story = StoryObj<typeof meta>;

function example(Example: () => ReactElement, code: string): Story {
  return {
    render: () => <Example />,
    parameters: { ...showSource(code), controls: { disable: true } },
  };
}

export const Basic: Story = { args: { placeholder: 'Search colours' } };

export const TimeZones: Story = {
  ...example(zones.TimeZones, zonesCode),
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText('Time zone'), 'san');
    await expect(canvas.getByRole('group', { name: 'America' })).toHaveTextContent('Santiago');
  },
};

/** `filter` replaces the search; here it also looks at the code. */
export const Currencies: Story = {
  ...example(currencies.Currencies, currenciesCode),
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText('Currency'), 'chf{Enter}');
    await expect(canvas.getByLabelText('Currency')).toHaveValue('Swiss Franc');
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

export const InADialog: Story = {
  ...example(dialog.InDialog, dialogCode),
  name: 'In a dialog',
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Change the city' }));
    await userEvent.type(canvas.getByLabelText('City'), 'lodz');
    await expect(canvas.getByRole('option')).toHaveTextContent('Łódź');
  },
};
