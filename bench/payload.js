// How the data layer scales with the size of a reply. Build first: npm run build && node bench/payload.js
import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createApiClient } from '../dist/core.js';

const MB = 1_000_000;
const ROUNDS = 5;

// The server, and each measurement, has a process of its own, so that none pays for another's memory.
const roles = { serve, time, flood };
const [role, ...args] = process.argv.slice(2);
if (role) process.send(await roles[role](...args));
else await report();

async function report() {
  const [server, origin] = await start('serve');
  try {
    const samples = { 5: [], 50: [] };
    for (let round = 0; round < ROUNDS; round++) {
      for (const size of [5, 50]) samples[size].push(await measure('time', origin, size));
    }
    const rows = Object.keys(samples[5][0]).map((work) => {
      const [small, large] = [5, 50].map((size) => median(samples[size].map((run) => run[work])));
      const ratio = Number((large / small).toFixed(1));
      return [work, { '5 MB (ms)': Math.round(small), '50 MB (ms)': Math.round(large), ratio }];
    });
    console.log(`Node ${process.version}, medians of ${ROUNDS} interleaved rounds`);
    console.table(Object.fromEntries(rows));

    console.log('A body that never ends');
    console.table([await measure('flood', origin, 10), await measure('flood', origin, 100)]);
  } finally {
    server.kill();
  }
}

async function start(...roleAndArgs) {
  const child = fork(new URL(import.meta.url), roleAndArgs, { execArgv: ['--expose-gc'] });
  const failed = once(child, 'exit').then(([code]) => ({ code }));
  const first = await Promise.race([once(child, 'message'), failed]);
  assert(Array.isArray(first), `${roleAndArgs[0]} ended with code ${first.code}`);
  return [child, first[0]];
}

async function measure(...roleAndArgs) {
  const [child, result] = await start(...roleAndArgs);
  child.kill();
  return result;
}

function median(values) {
  return values.sort((a, b) => a - b)[values.length >> 1];
}

async function serve() {
  const bodies = new Map();
  const spaces = Buffer.alloc(65_536, ' ');
  const server = createServer((request, response) => {
    if (request.url === '/endless') {
      const write = () => response.write(spaces, (error) => error || setImmediate(write));
      return write();
    }
    response.end(bodies.get(`${request.url} ${request.headers['x-version']}`));
  });
  for (const size of [1, 5, 50]) {
    for (const version of ['a', 'b']) bodies.set(`/${size} ${version}`, rowsOf(size, version));
  }
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

/** Rows of 100 bytes, of which every tenth depends on the version. */
function rowsOf(megabytes, version) {
  const rows = Array.from({ length: (megabytes * MB) / 100 }, (_, index) => ({
    id: 1_000_000 + index,
    name: `Customer number ${1_000_000 + index} of the shop.`,
    tags: ['new', 'paid'],
    version: index % 10 ? '-' : version,
  }));
  return Buffer.from(JSON.stringify(rows));
}

async function time(origin, size) {
  let version = 'a';
  const headers = () => ({ 'x-version': version });
  const client = createApiClient({ baseUrl: origin, headers, staleTime: 0 });
  for (let warmUp = 0; warmUp < 5; warmUp++) await client.prefetch('/1');

  async function timed(work) {
    globalThis.gc();
    const begin = performance.now();
    await work();
    return performance.now() - begin;
  }
  const url = `/${size}`;
  const load = () => timed(() => client.prefetch(url));

  const floor = await timed(async () => (await fetch(origin + url, { headers: headers() })).json());
  const first = await load();
  const rows = client.getData(url);
  assert.equal(rows.length, (size * MB) / 100);
  const unchanged = await load();
  assert(client.getData(url) === rows);
  version = 'b';
  const changed = await load();
  assert(client.getData(url)[0].version === 'b' && client.getData(url)[1] === rows[1]);
  return {
    'bare fetch and json()': floor,
    'first load': first,
    'refresh, unchanged': unchanged,
    'refresh, a tenth changed': changed,
  };
}

async function flood(origin, limit) {
  const client = createApiClient({ baseUrl: origin });
  await assert.rejects(client.request('/endless', { maxBytes: MB }), { kind: 'tooLarge' });
  // Node's fetch compiles its parser in the background, which takes memory of its own.
  await new Promise((resolve) => setTimeout(resolve, 1000));
  globalThis.gc();
  const before = process.memoryUsage.rss();
  let peak = before;
  const sample = () => (peak = Math.max(peak, process.memoryUsage.rss()));
  const sampler = setInterval(sample, 1);
  await assert.rejects(client.request('/endless', { maxBytes: limit * MB }), { kind: 'tooLarge' });
  sample();
  clearInterval(sampler);
  return { 'maxBytes (MB)': Number(limit), 'peak growth (MB)': Math.round((peak - before) / MB) };
}
