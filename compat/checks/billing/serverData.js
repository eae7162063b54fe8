import { expect } from '../browser.js';

/** A page starts from its server's render, and stays right. */
export async function startsFromTheServer({ page, open, baseURL }) {
  // A visitor's cookie is also their first total.
  const visitor = 1000;
  await page.context().addCookies([{ name: 'visitor', value: `${visitor}`, url: baseURL }]);
  await page.addInitScript(watchForLoading);
  const reads = [];
  page.on('request', (request) => {
    if (request.method() === 'GET' && request.url().includes('/api/')) reads.push(request.url());
  });
  const expectTotal = (added) =>
    expect(page.getByText(/^Total/)).toHaveText(`Total: ${visitor + added}`);
  const press = (name) => page.getByRole('button', { name }).click();

  await open('/invoice');
  await expectTotal(0);

  await page.request.post('/api/invoice');
  await press('Refresh');
  await expectTotal(1);
  expect(reads).toEqual([]);

  await press('Add');
  await expectTotal(2);
  // Back brings the render from before both writes.
  await page.getByRole('link', { name: 'Edit' }).click();
  await expect(page.getByRole('heading')).toHaveText('Edit');
  await press('Add');
  await expect(page.getByRole('main').getByRole('status')).toHaveText('success');
  await page.goBack();
  await expectTotal(3);
  expect([reads.length, await page.evaluate('window.sawLoading')]).toEqual([2, false]);
}

export async function keepsVisitorsApart({ baseURL }) {
  const visitors = [100, 200, 300, 400];
  const totalsOf = async (cookie) => {
    const reply = await fetch(`${baseURL}/invoice?slow=1`, {
      headers: { cookie: `visitor=${cookie}` },
    });
    return (await reply.text()).replaceAll('<!-- -->', '').match(/(?<=<p>)(Total: \d+|Loading…)/g);
  };
  expect(await Promise.all(visitors.map(totalsOf))).toEqual(
    visitors.map((total) => [`Total: ${total}`, 'Loading…']),
  );
}

/** Runs in the page. */
function watchForLoading() {
  const page = globalThis;
  page.sawLoading = false;
  const look = () =>
    (page.sawLoading ||= !!page.document.querySelector('main')?.textContent.includes('Loading'));
  new page.MutationObserver(look).observe(page.document, {
    childList: true,
    characterData: true,
    subtree: true,
  });
}
