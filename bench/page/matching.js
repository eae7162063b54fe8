import { check } from './stage.jsx';

const shapes = [
  { kind: 'circle', radius: 1 },
  { kind: 'square', side: 2 },
  { kind: 'box', width: 1, height: 2 },
  { kind: 'line' },
  { kind: 'dot' },
];

/** Makes `size` calls over five variants. */
export function matchShapes(contender, { form, size }) {
  const area = contender[form];
  let sum = 0;
  const start = performance.now();
  for (let call = 0; call < size; call++) sum += area(shapes[call % 5]);
  const ms = performance.now() - start;
  check(sum === size * 2, `the areas add up to ${sum}`);
  return { ms };
}
