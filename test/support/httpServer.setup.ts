import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as pause } from 'node:timers/promises';
import { text } from 'node:stream/consumers';
import { serveDirectory } from './directoryServer';

/**
 * Two loopback origins that misbehave on demand. Tests run in browsers too, so they script them
 * over HTTP: see `serve` in httpServer.ts.
 */
export default async function setup(project) {
  const scripts = [];
  const servers = [0, 1].map(() => createServer((...exchange) => handle(scripts, ...exchange)));
  await Promise.all(servers.map((server) => once(server.listen(0, '127.0.0.1'), 'listening')));
  project.provide(
    'origins',
    servers.map((server) => `http://127.0.0.1:${server.address().port}`),
  );
  return () => servers.forEach((server) => server.close().closeAllConnections());
}

async function handle(scripts, request, response) {
  response.setHeader('access-control-allow-origin', '*');
  response.setHeader('access-control-allow-methods', '*');
  response.setHeader('access-control-allow-headers', '*, authorization');
  response.setHeader('access-control-expose-headers', '*');
  response.setHeader('cache-control', 'no-store');
  // Chromium repeats a request by itself when a reused connection is cut.
  response.setHeader('connection', 'close');
  if (request.method === 'OPTIONS') {
    const script = scripts[/\/play\/(\d+)/.exec(request.url)?.[1]];
    if (script) script.preflights++;
    return response.setHeader('access-control-max-age', '600').end();
  }

  const body = await text(request).catch(() => '');
  if (request.url.startsWith('/directory/')) return serveDirectory(request, body, response);
  if (request.url === '/scripts') {
    return response.end(
      `${scripts.push({ replies: JSON.parse(body), requests: [], held: [], preflights: 0 }) - 1}`,
    );
  }
  const [, action, id, path] = /\/(log|play|release|preflights)\/(\d+)(.*)/.exec(request.url) ?? [];
  if (!action) return response.writeHead(404).end();
  const { replies, requests, held } = scripts[id];
  if (action === 'log') return response.end(JSON.stringify(requests));
  if (action === 'preflights') return response.end(`${scripts[id].preflights}`);
  if (action === 'release') return response.end(held[path.slice(1)]());

  const seen = { method: request.method, path, headers: request.headers, body, aborted: false };
  const reply = replies[requests.push(seen) - 1] ?? replies.at(-1);
  response.on('close', () => (seen.aborted = !response.writableFinished));
  const { 'if-none-match': tag, 'if-modified-since': since } = request.headers;
  if (reply.unchanged && (tag || since)) return response.writeHead(304, reply.headers).end();
  if (reply.held) await new Promise((resolve) => (held[requests.indexOf(seen)] = resolve));
  await play(reply, response);
}

async function play({ status = 200, statusText, headers, json, chunks = [], then }, response) {
  if (then === 'drop') return response.destroy();
  if (then === 'hang') return;
  // Node's fetch takes the cut of a connection that was to be closed anyway for the body's end.
  if (then === 'cut') response.setHeader('connection', 'keep-alive');
  // A header's text goes out as Latin-1, so this sends the bytes of UTF-8.
  if (statusText) response.statusMessage = Buffer.from(statusText).toString('latin1');
  response.writeHead(status, { 'content-type': 'application/json', ...headers });
  if (json !== undefined) response.write(JSON.stringify(json));
  for (const chunk of chunks) {
    response.write(Buffer.from(chunk));
    await pause(2);
  }
  if (then === 'cut') return response.destroy();
  if (then === 'flood') return flood(response);
  if (then !== 'stall') response.end();
}

function flood(response) {
  const spaces = Buffer.alloc(65_536, ' ');
  const write = () => response.write(spaces, (error) => error || setImmediate(write));
  write();
}
