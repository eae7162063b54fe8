import { KIT } from './contenders.js';

export const WARM_UPS = 3;
export const ROUNDS = 15;
const GROWTH_ROUNDS = 7;

/** Times one row for each of its contenders, and then measures how it grows. */
export async function timeWork(browser, work) {
  const { run, args, among, rounds = ROUNDS, warmUps, tenfold = true } = work;
  const entrants = among.map((name) => [name, args]);
  const medians = await interleave(browser, run, entrants, rounds, warmUps);
  return {
    times: Object.fromEntries(among.map((name, index) => [name, medians[index]])),
    growth: tenfold ? await measureGrowth(browser, work) : undefined,
  };
}

/** The kit, and the work's `floor`, at ten times the size. */
async function measureGrowth(browser, { run, args, floor }) {
  const sizes = [args, { ...args, size: args.size * 10 }];
  const growthOf = async (name) => {
    const [small, large] = await interleave(
      browser,
      run,
      sizes.map((each) => [name, each]),
      GROWTH_ROUNDS,
    );
    return large.ms / small.ms;
  };
  const bytes = [];
  for (const each of sizes) bytes.push(await weigh(browser, run, each, args.size / 10));
  return { time: await growthOf(KIT), floorTime: floor && (await growthOf(floor)), bytes };
}

// In a tab of its own, after a small warm-up: React holds on to part of the last tree, and freeing
// a large one during the run would hide as much of the new one.
async function weigh(browser, run, args, warmUpSize) {
  const tab = await browser.openTab(KIT);
  await tab.sample(run, { ...args, size: warmUpSize });
  const bytes = await tab.weigh(run, args);
  await tab.close();
  return bytes;
}

/** Runs the entrants in turn, each round starting with another, so that drift falls on all alike. */
async function interleave(browser, run, entrants, rounds, warmUps = WARM_UPS) {
  const tabs = [];
  for (const [name] of entrants) tabs.push(await browser.openTab(name));
  const samples = entrants.map(() => []);
  for (let round = 0; round < warmUps + rounds; round++) {
    for (let turn = 0; turn < entrants.length; turn++) {
      const index = (turn + round) % entrants.length;
      const sample = await tabs[index].sample(run, entrants[index][1]);
      if (round >= warmUps) samples[index].push(sample);
    }
  }
  for (const tab of tabs) await tab.close();
  return samples.map(summarise);
}

function summarise(samples) {
  const sorted = samples.toSorted((a, b) => a.ms - b.ms);
  const at = (share) => sorted[Math.round((sorted.length - 1) * share)];
  return { ...at(0.5), low: at(0.25).ms, high: at(0.75).ms };
}
