/** The checks that the command line names, or else all of them. An unknown name ends the process. */
export function chooseChecks(checks) {
  const all = Object.keys(checks);
  const asked = [...new Set(process.argv.slice(2))];
  const unknown = asked.find((name) => !all.includes(name));
  if (unknown !== undefined) {
    console.error(`There is no check "${unknown}". Choose from: ${all.join(', ')}.`);
    process.exit(2);
  }
  return asked.length > 0 ? asked : all;
}

/**
 * Calls `check` for each name, two at a time and in order, and prints how each went and how long it
 * took. A check fails by throwing, which sets the exit code.
 */
export async function runChecks(names, check) {
  const waiting = [...names];
  const failed = [];

  async function takeChecks() {
    for (let name = waiting.shift(); name; name = waiting.shift()) {
      const started = Date.now();
      try {
        await check(name);
      } catch (error) {
        console.error(error);
        failed.push(name);
      }
      const seconds = Math.round((Date.now() - started) / 1000);
      console.log(`-- ${name}: ${failed.includes(name) ? 'FAILED' : 'passed'} (${seconds} s)`);
    }
  }

  await Promise.all([takeChecks(), takeChecks()]);
  console.log(failed.length > 0 ? `Failed: ${failed.join(', ')}.` : 'Every check passed.');
  if (failed.length > 0) process.exitCode = 1;
}
