import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, waitFor } from 'storybook/test';
import { Picker } from 'union-kit';
import { patiently } from '../async/servers';
import { Colour } from '../choices';
import { inEnglish, inStack, withOwnClient } from '../decorators';
import { pasteable } from '../pasteable';
import { example } from './example';
import { controlArgTypes, pickerArgTypes } from './panel';
import * as country from './picker/Country';
import countryCode from './picker/Country?raw';
import { CustomerPicker } from './picker/Customer';
import customerCode from './picker/Customer?raw';
import { customersApi } from './picker/customersApi';
import * as role from './picker/MemberRole';
import roleCode from './picker/MemberRole?raw';
import * as move from './picker/MoveTo';
import moveCode from './picker/MoveTo?raw';
import * as table from './picker/StatusTable';
import tableCode from './picker/StatusTable?raw';
import * as workspaces from './picker/Workspaces';
import workspacesCode from './picker/Workspaces?raw';

const meta = {
  title: 'Controls/Picker',
  component: Picker<typeof Colour, boolean>,
  tags: ['autodocs'],
  args: { label: 'Colour', options: Colour, onChange: fn() },
  argTypes: {
    ...controlArgTypes(Colour),
    ...pickerArgTypes,
    renderValue: {
      control: false,
      table: { type: { summary: '(option: { value: V, label, … }) => ReactNode' } },
    },
  },
  parameters: pasteable,
  decorators: [inStack],
} satisfies Meta<typeof Picker<typeof Colour, boolean>>;
export default meta;

type Story = StoryObj<typeof meta>;

export const Basic: Story = { args: { placeholder: 'Choose a colour' } };

export const RoleWithDescriptions: Story = {
  ...example(role.MemberRole, roleCode),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByLabelText('Role'));
    const viewer = canvas.getByRole('option', { name: 'Viewer' });
    await expect(viewer).toHaveAccessibleDescription('Reads and comments');
  },
};

export const SearchableCountries: Story = {
  ...example(country.Country, countryCode),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByLabelText('Country'));
    await userEvent.keyboard('sao{Enter}');
    await expect(canvas.getByLabelText('Country')).toHaveTextContent('São Tomé');
  },
};

/** Typing only moves in the list, so nothing is saved until a pick. */
export const StatusInATableRow: Story = {
  ...example(table.StatusTable, tableCode),
  name: 'Status in a table row',
  async play({ canvas, userEvent }) {
    const status = canvas.getByRole('combobox', { name: /changelog/ });
    await userEvent.click(status);
    await userEvent.click(canvas.getByRole('option', { name: 'In review' }));
    await expect(status).toHaveTextContent('In review');
  },
};

/** With `value={null}` it never shows a choice, and each pick is a command. */
export const MoveToMenu: Story = {
  ...example(move.MoveTo, moveCode),
  name: '“Move to…” menu',
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByLabelText('Move to…'));
    await userEvent.keyboard('t{Enter}');
    await expect(canvas.getByRole('status')).toHaveTextContent('in Travel');
  },
};

export const WorkspaceSwitcher: Story = {
  ...example(workspaces.Workspaces, workspacesCode),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByLabelText('Workspace'));
    await expect(canvas.getByRole('option', { name: 'New workspace…' })).toBeVisible();
  },
};

/** The server has 50,000 customers. Search, scroll for more, or create one. */
export const CustomersOnAServer: Story = {
  ...example(() => <CustomerPicker savedId={31_415} />, customerCode, { api: customersApi }),
  name: 'Search, pages and creating',
  decorators: [withOwnClient],
  play: inEnglish(async ({ canvas, userEvent }) => {
    const customer = canvas.getByLabelText('Customer');
    await waitFor(() => expect(customer).toHaveTextContent('31416'), patiently);
    await userEvent.click(customer);
    await userEvent.keyboard('fern');
    await canvas.findByRole('option', { name: 'Create “fern”' }, patiently);
  }),
};
