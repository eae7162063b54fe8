import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { render, screen, waitFor } from '@testing-library/react';
import { ApiProvider, createApiClient } from 'union-kit';
import { expect, onTestFinished, test } from 'vitest';
import { OrderForm } from '../OrderForm';
import { click } from './page';

/** Shows the form, with a server that refuses Friday in this way. Gives the orders that it gets. */
async function open(status: number, refusal: object) {
  const orders: unknown[] = [];
  const server = createServer(async (request, response) => {
    const order = (await json(request)) as { day: number };
    orders.push(order);
    if (order.day === 0) response.writeHead(status).end(JSON.stringify(refusal));
    else response.writeHead(201).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const { port } = server.address() as AddressInfo;
  render(
    <ApiProvider client={createApiClient({ baseUrl: `http://127.0.0.1:${port}` })}>
      <OrderForm />
    </ApiProvider>,
  );
  return orders;
}

async function order(day: string) {
  await click('radio', day);
  await click('button', 'Order');
}

test("the schema's error shows on the field, and nothing is sent", async () => {
  const orders = await open(422, {});
  await click('button', 'Order');
  await screen.findByRole('radiogroup', { description: 'Pick a day.' });
  expect(orders).toEqual([]);
});

test('a 422 shows on its field, which takes focus, until another day is picked', async () => {
  const orders = await open(422, { errors: { day: 'Fully booked.' } });
  await order('Friday');
  await screen.findByRole('radiogroup', { description: 'Fully booked.' });
  expect(document.activeElement).toBe(screen.getByRole('radio', { name: 'Friday' }));
  expect(screen.getAllByText(/Fully booked/)).toHaveLength(1);

  await order('Saturday');
  await waitFor(() => expect(orders).toEqual([{ day: 0 }, { day: 1 }]));
  expect(screen.queryByText(/Fully booked/)).toBeNull();
});

test.each([
  [422, { errors: { coupon: 'has expired' } }, 'coupon: has expired'],
  [422, { message: 'We are closed.' }, 'We are closed.'],
  [500, { errors: { day: 'is unreadable' } }, 'Something went wrong.'],
])('a %i with %j shows under the form', async (status, refusal, message) => {
  await open(status, refusal);
  await order('Friday');
  expect((await screen.findByRole('alert')).textContent).toBe(message);
  expect(screen.getByRole('radiogroup').getAttribute('aria-invalid')).toBeNull();
});
