// Serves the API and the built app.
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { handleApi } from './api.js';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
const dist = new URL('../dist/', import.meta.url);

const files = new Map([['/', 'index.html']]);
for (const name of readdirSync(new URL('assets', dist))) {
  files.set(`/assets/${name}`, `assets/${name}`);
}

function sendFile(request, response) {
  const file = files.get(request.url.split('?')[0]);
  if (!file) return response.writeHead(404).end();
  response.writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' });
  response.end(readFileSync(new URL(file, dist)));
}

const server = createServer((request, response) =>
  handleApi(request, response, () => sendFile(request, response)),
);
server.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () => {
  console.log(`Open http://127.0.0.1:${server.address().port}`);
});
