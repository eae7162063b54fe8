import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';

const app = mkdtempSync(join(tmpdir(), 'union-kit-core-'));

beforeAll(() => {
  for (const name of ['package.json', 'dist']) {
    const built = new URL(`../../${name}`, import.meta.url);
    cpSync(built, join(app, 'node_modules/union-kit', name), { recursive: true });
  }
});
afterAll(() => rmSync(app, { recursive: true }));

const run = (type, code) =>
  execFileSync(process.execPath, [`--input-type=${type}`, '--eval', code], {
    cwd: app,
    env: {},
    encoding: 'utf8',
    stdio: 'pipe',
  });

test.each([
  ['module', "import { match, parseEnum } from 'union-kit/core'"],
  ['commonjs', "const { match, parseEnum } = require('union-kit/core')"],
])('the built core runs as %s with nothing else installed', (type, load) => {
  const use = "console.log(match(parseEnum([0, 1], '0'), { 0: (day) => typeof day }))";
  expect(run(type, `${load}; ${use}`)).toBe('number\n');
});

test('React is indeed absent there', () => {
  expect(() => run('module', "import 'union-kit'")).toThrow("Cannot find package 'react'");
});
