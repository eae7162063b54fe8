import { createRequire } from 'node:module';
import { JSDOM } from 'jsdom';
import { expect, test, vi } from 'vitest';
import { bundle } from '../../scripts/bundleSize.js';

/** The message that `useApi` shows in a production bundle, when the server quotes its token. */
async function messageWith(exports: string): Promise<string> {
  const { code } = await bundle(`export { ${exports} } from 'union-kit';`, { format: 'cjs' });
  const require = createRequire(import.meta.url);
  const module = { exports: {} };
  new Function('module', 'require', code)(module, require);

  // These stay until the file ends, since React reads them in tasks of its own.
  const { window } = new JSDOM('');
  for (const name of ['window', 'document', 'navigator']) vi.stubGlobal(name, window[name]);
  vi.stubGlobal('fetch', async () =>
    Response.json({ message: 'No such token: hunter-1234' }, { status: 401 }),
  );
  const options = { headers: { authorization: 'Bearer hunter-1234' } };
  const root = require('react-dom/client').createRoot(window.document.body);
  root.render(
    require('react').createElement(
      () => module.exports.useApi('https://api.test/me', options).message,
    ),
  );
  await expect.poll(() => window.document.body.textContent).not.toBe('');
  return window.document.body.textContent;
}

test.each(['useApi', 'useApi, defaultApiClient, useApiMutation'])(
  'a quoted token is blanked in a bundle of %s',
  async (exports) => expect(await messageWith(exports)).toBe('No such token: …'),
);
