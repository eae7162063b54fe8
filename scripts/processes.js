import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';

/** Each running process, with the folder that it was started in. */
const running = new Map();

// They are in process groups of their own, which Ctrl+C does not reach.
process.on('exit', () => stopProcesses());
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

// `npm run` describes the kit's own package in these, and the apps must not inherit that.
const OF_THE_KIT = /^(npm_(package|lifecycle)_|npm_config_local_prefix$|NODE_PATH$|NODE_ENV$)/;
const inherited = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !OF_THE_KIT.test(name)),
);

function start(cwd, [command, ...args], env) {
  const child = spawn(command === 'node' ? process.execPath : command, args, {
    cwd,
    env: { ...inherited, NEXT_TELEMETRY_DISABLED: '1', ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    // A process group of its own, so that its children stop with it.
    detached: true,
  });
  if (child.pid) running.set(child, cwd);
  child.on('close', () => running.delete(child));
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  return { child, output: () => stripVTControlCharacters(output) };
}

/** Runs a command to its end, and gives what it printed. It rejects when the command fails. */
export async function run(cwd, command, env) {
  const { child, output } = start(cwd, command, env);
  const [status] = await once(child, 'close');
  if (status !== 0) throw new Error(`\`${command.join(' ')}\` failed:\n${output()}`);
  return output();
}

/** Starts a server, and gives the loopback address that it prints. `stopProcesses` ends it. */
export function serve(cwd, command, env) {
  const { child, output } = start(cwd, command, env);
  return new Promise((resolve, reject) => {
    child.stdout.on('data', () => {
      const [url] = output().match(/http:\/\/127\.0\.0\.1:\d+(?=\D)/) ?? [];
      if (url) resolve(url);
    });
    child.on('error', reject);
    child.on('close', () => reject(new Error(`\`${command.join(' ')}\` ended:\n${output()}`)));
  });
}

/** Ends the processes that were started in `folder`, or all of them. */
export function stopProcesses(folder) {
  for (const [child, cwd] of running) {
    if (folder !== undefined && cwd !== folder) continue;
    running.delete(child);
    try {
      process.kill(-child.pid, 'SIGKILL');
    } catch (error) {
      if (error.code !== 'ESRCH') throw error;
    }
  }
}
