// Starts the API and, in front of it, Vite: its dev server, or with --built the app in dist/.
import { once } from 'node:events';
import { createServer, preview } from 'vite';
import { createApi } from './api.js';

const host = '127.0.0.1';
// Replies take a moment, as over a network, so that skeletons and optimistic writes can be seen.
const api = createApi({ delay: Number(process.env.DELAY ?? 250) }).listen(0, host);
await once(api, 'listening');

const options = {
  host,
  port: Number(process.env.PORT ?? 5173),
  proxy: { '/api': { target: `http://${host}:${api.address().port}` } },
};
const app = process.argv.includes('--built')
  ? await preview({ preview: options })
  : await (await createServer({ server: options })).listen();
app.printUrls();
