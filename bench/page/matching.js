import { check } from './stage.jsx';

const shapes = [
  { kind: 'circle', radius: 1 },
  { kind: 'square', side: 2 },
  { kind: 'box', width: 1, height: 2 },
  { kind: 'line' },
  { kind: 'dot' },
];

/** Makes `size` calls over five variants, with the cases written at the call. */
export function matchShapes({ area }, { size }) {
  let sum = 0;
  const start = performance.now();
  for (let call = 0; call < size; call++) sum += area(shapes[call % 5]);
  const ms = performance.now() - start;
  check(sum === size * 2, `the areas add up to ${sum}`);
  return { ms };
}
