import { match } from 'ts-pattern';

export const area = (shape) =>
  match(shape)
    .with({ kind: 'circle' }, ({ radius }) => 3 * radius * radius)
    .with({ kind: 'square' }, ({ side }) => side * side)
    .with({ kind: 'box' }, ({ width, height }) => width * height)
    .with({ kind: 'line' }, () => 0)
    .with({ kind: 'dot' }, () => 1)
    .exhaustive();
