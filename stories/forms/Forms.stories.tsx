import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import type { ComponentType, ReactElement, SyntheticEvent } from 'react';
import { expect } from 'storybook/test';
import { showSource } from '../source';
import { ActionForm } from './ActionForm';
import actionCode from './ActionForm?raw';
import { HookForm } from './HookForm';
import hookCode from './HookForm?raw';
import { PlainForm } from './PlainForm';
import plainCode from './PlainForm?raw';
import { TanStackForm } from './TanStackForm';
import tanStackCode from './TanStackForm?raw';

export default {
  title: 'Forms/Libraries',
  parameters: { controls: { disable: true } },
} satisfies Meta;

function WithResult({
  Form,
}: {
  Form: ComponentType<{ onOrder: (order: unknown) => void }>;
}): ReactElement {
  const [order, setOrder] = useState<unknown>();
  return (
    <div className="stack">
      <Form onOrder={setOrder} />
      <output className="card muted">{order ? JSON.stringify(order) : 'Nothing sent yet.'}</output>
    </div>
  );
}

// Storybook has no server to post to, so this shows the body that the browser would send.
function Intercepted({ onOrder }: { onOrder: (body: string) => void }): ReactElement {
  function showBody(event: SyntheticEvent): void {
    event.preventDefault();
    const data = new FormData(event.target as HTMLFormElement);
    onOrder(String(new URLSearchParams([...data] as string[][])));
  }
  return (
    <div onSubmit={showBody}>
      <PlainForm action="/orders" />
    </div>
  );
}

/** A story that picks Large or Moss, and Friday, then checks what the form sent. */
function ordering(
  Form: Parameters<typeof WithResult>[0]['Form'],
  code: string,
  sent: string,
): StoryObj {
  return {
    render: () => <WithResult Form={Form} />,
    parameters: showSource(code),
    async play({ canvas, userEvent }) {
      const select = canvas.getByRole<HTMLSelectElement>('combobox');
      await userEvent.selectOptions(select, select.options[select.length - 1]!);
      await userEvent.click(canvas.getByRole('radio', { name: 'Friday' }));
      await userEvent.click(canvas.getByRole('button', { name: 'Order' }));
      await expect(await canvas.findByText(sent)).toBeVisible();
    },
  };
}

export const PlainHtml: StoryObj = {
  ...ordering(Intercepted, plainCode, '"colour=moss&size=m&day=0"'),
  name: 'Plain HTML',
};

export const FormAction: StoryObj = {
  ...ordering(ActionForm, actionCode, '{"size":"l","day":0}'),
  name: 'React 19 action',
};

export const ReactHookForm: StoryObj = {
  ...ordering(HookForm, hookCode, '{"size":"l","day":0,"extras":[]}'),
  name: 'react-hook-form and Zod',
};

export const TanStack: StoryObj = {
  ...ordering(TanStackForm, tanStackCode, '{"size":"l","day":0}'),
  name: 'TanStack Form',
};
