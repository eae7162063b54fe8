import { copyApp } from './install.js';
import { run } from '../../scripts/processes.js';

/** publint and "Are the types wrong?" find nothing in the tarball. */
export async function checkPackage({ folder, tarball }) {
  await copyApp('compat/package', folder);
  await run(folder, ['node_modules/.bin/publint', 'run', tarball, '--strict']);
  await run(folder, ['node_modules/.bin/attw', tarball, '--exclude-entrypoints', 'styles.css']);
}
