import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, userEvent, waitFor, within } from 'storybook/test';
import { showSource } from '../source';
import { Checkout } from './Checkout';
import checkoutSource from './Checkout?raw';
import { DialogManager } from './DialogManager';
import dialogManagerSource from './DialogManager?raw';
import { EnumSources } from './EnumSources';
import enumSourcesSource from './EnumSources?raw';
import { ShirtPage } from './ShirtPage';
import shirtPageSource from './ShirtPage?raw';

export default { title: 'Unions/Examples' } satisfies Meta;

async function fill(input: HTMLElement, text: string): Promise<void> {
  await userEvent.clear(input);
  await userEvent.type(input, text);
}

export const CheckoutPayment: StoryObj = {
  name: 'Checkout',
  render: () => <Checkout />,
  parameters: showSource(checkoutSource),
  async play({ canvas, userEvent }) {
    await fill(canvas.getByLabelText('Card number'), '4242');
    await userEvent.click(canvas.getByRole('radio', { name: 'Transfer' }));
    await fill(canvas.getByLabelText('IBAN'), 'DE89');
    await userEvent.click(canvas.getByRole('radio', { name: 'Company' }));
    await fill(canvas.getByLabelText('VAT number'), 'DE12');
    await userEvent.click(canvas.getByRole('button', { name: /Pay/ }));
    await expect(await canvas.findByText(/^Submitted/)).toHaveTextContent(
      /^Submitted kind=transfer, iban=DE89, payer=company, vat=DE12$/,
    );
    await userEvent.click(canvas.getByRole('radio', { name: 'Card' }));
    await expect(canvas.getByLabelText('Card number')).toHaveValue('4242');
  },
};

export const Dialogs: StoryObj = {
  name: 'Dialog manager',
  render: () => <DialogManager />,
  parameters: showSource(dialogManagerSource),
  async play({ canvas, userEvent }) {
    // A dialog that the reader left open before a reload is the point of the story: leave it.
    if (localStorage.getItem('open-dialog')) {
      await expect(await canvas.findByRole('dialog')).toBeVisible();
      return;
    }
    await userEvent.click(canvas.getByRole('button', { name: 'fruit:orange' }));
    await expect(await canvas.findByRole('dialog', { name: 'A crate of oranges' })).toBeVisible();
    await expect(localStorage.getItem('open-dialog')).toBe('fruit:orange');
    await userEvent.click(canvas.getByRole('button', { name: 'Close' }));
    await waitFor(() => expect(localStorage.getItem('open-dialog')).toBeNull());
  },
};

export const ViewEditCreate: StoryObj = {
  name: 'View, edit, create',
  render: () => <ShirtPage />,
  parameters: showSource(shirtPageSource),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Edit' }));
    await userEvent.click(canvas.getByRole('radio', { name: 'Large' }));
    await userEvent.click(canvas.getByRole('button', { name: 'Save' }));
    await expect(await canvas.findByText('Size Large')).toBeVisible();
    await userEvent.click(canvas.getByRole('button', { name: 'New shirt' }));
    await fill(canvas.getByLabelText('Name'), 'Flannel shirt');
    await userEvent.click(canvas.getByRole('button', { name: 'Save' }));
    await expect(await canvas.findByRole('heading', { name: 'Flannel shirt' })).toBeVisible();
  },
};

export const EveryKindOfSource: StoryObj = {
  name: 'Every kind of enum source',
  render: () => <EnumSources />,
  parameters: showSource(enumSourcesSource),
  async play({ canvas, userEvent }) {
    for (const [name, option, shown] of [
      ['Numeric enum', 'Saturday', '1'],
      ['Booleans', 'Yes', 'true'],
      ['Symbols', 'Dark', 'Symbol(dark)'],
      ['combineEnums', 'Plan Pro', "'plan:pro'"],
    ] as const) {
      const group = canvas.getByRole('radiogroup', { name });
      await userEvent.click(within(group).getByRole('radio', { name: option }));
      await expect(group.nextElementSibling?.textContent).toBe(shown);
    }
  },
};
