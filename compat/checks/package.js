import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { links } from '../../test/docs/markdown.js';
import { copyApp } from './install.js';
import { run } from '../../scripts/processes.js';

/** publint and "Are the types wrong?" find nothing in the tarball, and it has the manual. */
export async function checkPackage({ folder, tarball }) {
  await copyApp('compat/package', folder);
  await run(folder, ['node_modules/.bin/publint', 'run', tarball, '--strict']);
  await run(folder, ['node_modules/.bin/attw', tarball, '--exclude-entrypoints', 'styles.css']);

  await run(folder, ['tar', 'xzf', tarball]);
  const packed = (path) => join(folder, 'package', path);
  const pages = links(readFileSync(packed('llms.txt'), 'utf8')).map(({ target }) => target);
  assert.deepEqual(
    pages.filter((page) => !existsSync(packed(page))),
    [],
  );
}
