// Installs the oldest and the newest TypeScript that the kit supports, and runs the type tests on
// each. Run it after `npm run build`.
import { fileURLToPath } from 'node:url';
import { installLocked } from '../../scripts/installLocked.js';
import { CONFIGS, checkPrograms } from '../../test/types/checkPrograms.js';

for (const version of ['5.4', '7']) {
  const folder = new URL(`${version}/`, import.meta.url);
  await installLocked(fileURLToPath(folder));
  for (const config of CONFIGS) {
    const { status, output } = checkPrograms(folder, config);
    console.log(`${output}TypeScript ${version}, ${config}: ${status === 0 ? 'passed' : 'FAILED'}`);
    if (status !== 0) process.exitCode = 1;
  }
}
