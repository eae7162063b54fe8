import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import type { ReactElement } from 'react';
import { expect } from 'storybook/test';
import { showSource } from '../source';
import { AccountForm } from './AccountForm';
import code from './AccountForm?raw';

export default {
  title: 'Forms/parseForm',
  parameters: { controls: { disable: true } },
} satisfies Meta;

function WithAccount(): ReactElement {
  const [account, setAccount] = useState<unknown>();
  return (
    <div className="stack">
      <AccountForm onSave={setAccount} />
      <output className="card muted">
        {account ? JSON.stringify(account, null, 1) : 'Nothing saved yet.'}
      </output>
    </div>
  );
}

/** A refusal shows on its field and keeps what was entered. A success gives the typed union. */
export const ErrorsAndDraft: StoryObj = {
  name: 'Errors and a draft',
  render: () => <WithAccount />,
  parameters: showSource(code),
  async play({ canvas, userEvent }) {
    const save = (): Promise<void> => userEvent.click(canvas.getByRole('button', { name: 'Save' }));
    await userEvent.click(canvas.getByRole('radio', { name: 'Invoice' }));
    await userEvent.click(canvas.getByRole('checkbox', { name: 'Paid' }));
    await save();
    const term = await canvas.findByRole('combobox', { description: 'Choose a term.' });
    await userEvent.selectOptions(term, 'At Once');
    await save();
    await expect(await canvas.findByText(/"days": 0 }, "notify": \[ "paid" ]/)).toBeVisible();
  },
};
