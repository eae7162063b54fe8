import { act, cleanup, render } from '@testing-library/react';
import fc from 'fast-check';
import { parseForm } from 'union-kit';
import { expect, test } from 'vitest';
import { serve } from '../support/httpServer';
import { Account, AccountFields, enteredAccounts, validAccounts } from './AccountFields';

const RUNS = { seed: 27, numRuns: 20 };
const encodings = fc.constantFrom('application/x-www-form-urlencoded', 'multipart/form-data');

const page = (account) => (
  <>
    <form method="post" target="reply">
      <AccountFields {...account} />
    </form>
    <iframe name="reply" title="Reply" />
  </>
);

/** Has the browser post the form to a real server, and gives what arrived there. */
async function post(enctype) {
  const { url, requests } = await serve({ status: 204 });
  Object.assign(document.querySelector('form'), { action: url, enctype }).submit();
  await expect.poll(requests, { interval: 5 }).toHaveLength(1);
  const [{ body, headers }] = await requests();
  return new Response(body, { headers: { 'content-type': headers['content-type'] } }).formData();
}

test('a value that the controls show is the value that the posted form gives', async () => {
  const property = fc.asyncProperty(validAccounts, encodings, async (account, enctype) => {
    render(page(account));
    const result = await parseForm(Account, await post(enctype));
    expect([result.errors, result.data]).toStrictEqual([{}, account]);
  });
  await fc.assert(property.afterEach(cleanup), RUNS);
});

test('after a refusal, the draft brings back all that was entered', async () => {
  let refusals = 0;
  const property = fc.asyncProperty(enteredAccounts, validAccounts, async (entered, saved) => {
    const { unmount } = render(page(entered));
    const sent = await post('multipart/form-data');
    const { status, draft } = await parseForm(Account, sent);
    if (status === 'error') refusals++;
    unmount();

    // As after an action: a form that showed something else gets new defaults, and is reset.
    const { rerender } = render(page(saved));
    rerender(page(JSON.parse(JSON.stringify(draft))));
    await act(async () => document.querySelector('form').reset());
    await expect.poll(async () => [...(await post('multipart/form-data'))]).toEqual([...sent]);
  });
  await fc.assert(property.afterEach(cleanup), RUNS);
  expect(refusals).toBeGreaterThan(5);
});
