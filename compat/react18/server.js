import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createElement, version } from 'react';
import { renderToString } from 'react-dom/server';
import { App } from './dist/App.js';

// React 18 warns of `useLayoutEffect` on a server, which must fail the check.
console.error = (...parts) => {
  throw new Error(parts.join(' '));
};

const html = renderToString(createElement(App));
const page = (content) => [
  'text/html; charset=utf-8',
  `<!doctype html><div id="root">${content}</div><script type="module" src="/client.js"></script>`,
];

const replies = {
  '/render': page(''),
  '/hydrate': page(html),
  '/mismatch': page(html.replace('name="day"', 'name="night"')),
  '/client.js': ['text/javascript', readFileSync('dist/client.js')],
  '/version': ['application/json', JSON.stringify(version)],
};

const server = createServer((request, response) => {
  const [type, body] = replies[request.url] ?? ['text/plain', ''];
  response.writeHead(200, { 'content-type': type }).end(body);
});
server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
