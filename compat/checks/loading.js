import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { lockfileWithAddresses } from '../../scripts/installLocked.js';
import { ROOT, addKit, copyApp, installApp } from './install.js';
import { run } from '../../scripts/processes.js';

// With `require` of ES modules, which Node 20.19 allows, a broken CommonJS build would still load.
const node = (folder, script) => run(folder, ['node', '--no-experimental-require-module', script]);

async function expectSelects(folder) {
  for (const script of ['select.js', 'select.cjs']) {
    const html = await node(folder, script);
    assert.match(html, /<select [^>]*name="size"/);
    assert.match(html, /<option value="s">Small<\/option><option value="xl" selected="">X Large</);
  }
}

/** The tarball renders a `Select` from an ES module and from CommonJS. */
export async function checkTarball(job) {
  await installApp('compat/node', job);
  await expectSelects(job.folder);
}

/** So does a git URL, for which npm has to build the kit from its sources. */
export async function checkGit({ folder }) {
  // A repository of its own holds the working tree, so that what is not yet committed counts too.
  const repository = `${folder}-source.git`;
  const git = (...args) => run(ROOT, ['git', `--git-dir=${repository}`, '--work-tree=.', ...args]);
  await run(ROOT, ['git', 'init', '--bare', repository]);
  await git('add', '--all');
  const lockfile = `${folder}-lock.json`;
  writeFileSync(lockfile, await lockfileWithAddresses(ROOT));
  const blob = (await git('hash-object', '-w', lockfile)).trim();
  await git('update-index', '--cacheinfo', `100644,${blob},package-lock.json`);
  const author = ['-c', 'user.name=union-kit', '-c', 'user.email=union-kit@localhost'];
  await git(...author, 'commit', '--no-gpg-sign', '--no-verify', '--message', 'Snapshot');

  await copyApp('compat/node', folder);
  await addKit(folder, `git+${pathToFileURL(repository)}`);
  await expectSelects(folder);
}

/** `union-kit/core` parses, matches and fetches where React is not installed. */
export async function checkCore({ folder, tarball }) {
  const withoutReact = ['--omit=peer'];
  await copyApp('compat/node', folder);
  await run(folder, ['npm', 'uninstall', 'react', 'react-dom', '--no-audit']);
  await addKit(folder, tarball, withoutReact);
  await assert.rejects(node(folder, 'select.cjs'), /Cannot find module 'react'/);
  for (const script of ['core.js', 'core.cjs']) {
    assert.equal(await node(folder, script), 'Friday is a number\n');
  }
}
