import { KIT } from './contenders.js';
import { section, short, whole } from './markdown.js';

const row = (title, most, figure, show) => [
  title,
  show(most),
  show(figure),
  figure <= most ? 'holds' : '**missed**',
];

function workRows({ title, times, goals = {}, counts = {} }) {
  const kit = times[KIT];
  return [
    ...Object.entries(goals).map(([peer, most]) =>
      peer === 'ms'
        ? row(title, most, kit.ms, (ms) => `${short(ms)} ms`)
        : row(title, most, kit.ms / times[peer].ms, (ratio) => `${short(ratio)}× ${peer}`),
    ),
    ...Object.entries(counts).map(([what, most]) =>
      row(title, most, kit[what], (count) => `${what}: ${count}`),
    ),
  ];
}

const bytesRow = ({ title, ceiling, bytes }) =>
  row(title, ceiling, bytes, (size) => `${whole(size)} bytes`);

const typesRow = ({ title, goal, counts: [, large] }) =>
  row(`${title}, 500 variants`, goal, large, (count) => `${whole(count)} instantiations`);

/** The results against their goals, as Markdown for the terminal. */
export function judge({ works, bytes, types }) {
  return section(
    'Goals',
    ['What', 'At most', 'Measured', 'Goal'],
    [
      ...bytes.map(bytesRow),
      ...works.flatMap(workRows),
      ...types.filter(({ goal }) => goal).map(typesRow),
    ],
  ).join('\n\n');
}
