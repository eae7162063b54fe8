import { KIT } from './contenders.js';
import { section, short, table, whole } from './markdown.js';
import { ROUNDS, WARM_UPS } from './times.js';

const bytesRow = ({ title, bytes, ceiling, peers }) => [
  title,
  whole(bytes),
  whole(ceiling) + (bytes > ceiling ? ', missed' : ''),
  Object.entries(peers)
    .map(([name, size]) => `${name} ${whole(size)}`)
    .join('; '),
];

/** One table for each set of contenders. */
function timeTables(works) {
  const sets = new Set(works.map(({ among }) => among));
  return [...sets].map((among) =>
    table(
      ['Work', ...among],
      works
        .filter((work) => work.among === among)
        .map(({ title, times, ...method }) => [
          title + exceptionOf(method),
          ...among.map(
            (name) =>
              `${short(times[name].ms)} (${short(times[name].low)}–${short(times[name].high)})`,
          ),
        ]),
    ),
  );
}

/** How a work's method differs from that of the others, if it does. */
function exceptionOf({ rounds = ROUNDS, warmUps = WARM_UPS }) {
  return rounds === ROUNDS && warmUps === WARM_UPS ? '' : ` (${rounds} rounds, ${warmUps} warm-up)`;
}

const countsRow = ({ title, times, counts }) => [
  title,
  Object.keys(counts)
    .map((what) => `${what}: ${times[KIT][what]}`)
    .join('; '),
];

function growthRow({
  title,
  floor,
  growth: {
    time,
    floorTime,
    bytes: [small, large],
  },
}) {
  // Less than this is the engine's own bookkeeping, and a ratio of it would mean nothing.
  const memory =
    small < 100_000
      ? 'under 100 kB held'
      : `${short(large / small)}× (${short(small / 1e6)} to ${short(large / 1e6)} MB)`;
  return [title, `${short(time)}×${floor ? ` (${floor}: ${short(floorTime)}×)` : ''}`, memory];
}

const typesRow = ({ title, counts: [small, large] }) => [
  title,
  whole(small),
  large ? whole(large) : 'not run',
];

/** The figures as the Markdown that stands in docs/performance.md. */
export function report({ setting, bytes, works, types }) {
  const counted = works.filter(({ counts }) => counts);
  const grown = works.filter(({ growth }) => growth);
  return [
    setting,
    ...section('Bytes', ['Part', KIT, 'Ceiling', 'Peers'], bytes.map(bytesRow)),
    '### Times',
    'Milliseconds: the median, and the middle half of the rounds.',
    ...timeTables(works),
    ...section('Requests and renders', ['Work', KIT], counted.map(countsRow)),
    ...section('At ten times the size', ['Work', 'Time', 'Script memory'], grown.map(growthRow)),
    ...section(
      'Type instantiations',
      ['One exhaustive match', '100 variants', '500 variants'],
      types.map(typesRow),
    ),
  ].join('\n\n');
}
