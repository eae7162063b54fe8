import { KIT } from './contenders.js';
import { section, short, table, whole } from './markdown.js';

const bytesRow = ({ title, bytes, peers }) => [
  title,
  whole(bytes),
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
        .map(({ title, times }) => [
          title,
          ...among.map(
            (name) =>
              `${short(times[name].ms)} (${short(times[name].low)}–${short(times[name].high)})`,
          ),
        ]),
    ),
  );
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
  return [
    setting,
    ...section('Bytes', ['Part', KIT, 'Peers'], bytes.map(bytesRow)),
    '### Times',
    'Milliseconds: the median, and the middle half of the rounds.',
    ...timeTables(works),
    ...section('Requests and renders', ['Work', KIT], counted.map(countsRow)),
    ...section('At ten times the size', ['Work', 'Time', 'Script memory'], works.map(growthRow)),
    ...section(
      'Type instantiations',
      ['One exhaustive match', '100 variants', '500 variants'],
      types.map(typesRow),
    ),
  ].join('\n\n');
}
