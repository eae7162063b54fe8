// Measures the packed kit beside its peers, and prints the figures and the goals.
// With --write it also puts the figures, and the chart, into docs/performance.md.
// With a text it times only the works whose title contains it.
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem, type } from 'node:os';
import { format, resolveConfig } from 'prettier';
import { startBrowser } from './browser.js';
import { measureBytes } from './bytes.js';
import { chart } from './chart.js';
import { readCommandLine } from './commandLine.js';
import { contenders } from './contenders.js';
import { judge } from './goals.js';
import { install } from './install.js';
import { report } from './report.js';
import { ROUNDS, timeWork } from './times.js';
import { measureTypes } from './types.js';

const local = (path) => new URL(path, import.meta.url);

function describeSetting(chromium) {
  const versionOf = (name, from = '') =>
    JSON.parse(readFileSync(local(`${from}node_modules/${name}/package.json`))).version;
  const packages = Object.values(contenders).flatMap((contender) => contender.package ?? []);
  return (
    `Measured on ${type()} with ${cpus().length} cores (${cpus()[0].model.trim()}) and ${Math.round(totalmem() / 2 ** 30)} GB, ` +
    `in Chromium ${chromium}, over ${ROUNDS} rounds unless stated. Node ${process.versions.node}, TypeScript ${versionOf('typescript', '../')}, ` +
    `${packages.map((name) => `${name} ${versionOf(name)}`).join(', ')}.`
  );
}

const { works, filtered, write } = readCommandLine();
install();
const browser = await startBrowser();
const timed = [];
try {
  for (const work of works) {
    console.error(`${work.title}…`);
    timed.push({ ...work, ...(await timeWork(browser, work)) });
  }
} finally {
  await browser.stop();
}

const results = {
  setting: describeSetting(browser.version),
  works: timed,
  bytes: filtered ? [] : await measureBytes(),
  types: filtered ? [] : measureTypes(),
};
const style = { ...(await resolveConfig(local('run.js'))), parser: 'markdown' };
console.log(await format(`${report(results)}\n\n${judge(results)}`, style));

if (write) {
  const page = local('../docs/performance.md');
  const text = readFileSync(page, 'utf8').replace(
    /(?<=^## Figures\n)[^]*?(?=^## )/m,
    () => `\n${report(results)}\n\n`,
  );
  writeFileSync(page, await format(text, style));
  writeFileSync(local('../docs/images/benchmark.svg'), chart(results));
}
