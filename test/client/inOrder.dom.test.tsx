import { useApiMutation } from 'union-kit';
import { expect, test } from 'vitest';
import { cacheWorld, post } from '../support/cacheWorld';
import { settle } from '../support/manualServer';

async function picking(send = post) {
  const world = cacheWorld();
  const reader = await world.read('/size', 's');
  const optimistic = (size, set) => set('/size', size);
  const writer = world.mount(() => useApiMutation(send, { inOrder: true, optimistic }));
  const outcomes = [];
  const pick = (size) =>
    settle(
      () => void writer.result.current.mutate(size).then(({ status }) => outcomes.push(status)),
    );
  const sent = () => world.calls.flatMap(({ body }) => (body ? JSON.parse(body) : []));
  return { ...world, reader, writer, outcomes, pick, sent };
}

test('each call is sent when the one before has ended, failed or not, and shows at once', async () => {
  const { calls, outcomes, pick, reader, sent, writer } = await picking();
  for (const size of ['m', 'l', 'xl']) await pick(size);
  expect([sent(), reader.result.current.data]).toEqual([['m'], 'xl']);
  await calls[0].reply({}, 409);
  expect([sent(), writer.result.current.status]).toEqual([['m', 'l'], 'loading']);
  await calls[1].drop();
  await calls[2].reply({});
  await calls[3].reply('xl');
  expect([sent(), outcomes]).toEqual([
    ['m', 'l', 'xl'],
    ['error', 'error', 'success'],
  ]);
  expect(reader.renders.map(({ data }) => data).join(' ')).toMatch(/m l( xl)+$/);
});

test('a call with none before it is sent at once, and needs no read', async () => {
  const { calls, pick, writer } = await picking();
  await pick('m');
  await calls[0].reply({});
  await settle(() => {
    void writer.result.current.mutate('l');
    expect(calls.map(({ method }) => method)).toEqual(['POST', 'POST']);
  });
});

test('calls that wait are still sent after the component has gone, or was reset', async () => {
  const { calls, pick, sent, writer } = await picking();
  await pick('m');
  await settle(writer.result.current.reset);
  await pick('l');
  writer.unmount();
  expect(sent()).toEqual(['m']);
  await calls[0].reply({});
  expect(sent()).toEqual(['m', 'l']);
});

test("one that waits through clear() fails, and is not sent in the next user's name", async () => {
  const { calls, client, outcomes, pick, sent, writer } = await picking();
  for (const size of ['m', 'l']) await pick(size);
  await settle(client.clear);
  await calls[0].reply({});
  expect([sent(), outcomes]).toEqual([['m'], ['success', 'error']]);
  expect(writer.result.current.message).toContain('not sent');
});

test('a write that awaits an invalidation does not wait for those queued behind it', async () => {
  const { calls, pick, sent } = await picking((size, api) =>
    post(size, api).then(() => api.invalidate('/size')),
  );
  for (const size of ['m', 'l']) await pick(size);
  await calls[0].reply({});
  await calls[1].reply('m');
  expect(sent()).toEqual(['m', 'l']);
});
