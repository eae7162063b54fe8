import { match } from 'ts-pattern';
import { areas } from './areas.js';

export const area = (shape) =>
  match(shape)
    .with({ kind: 'circle' }, ({ radius }) => 3 * radius * radius)
    .with({ kind: 'square' }, ({ side }) => side * side)
    .with({ kind: 'box' }, ({ width, height }) => width * height)
    .with({ kind: 'line' }, () => 0)
    .with({ kind: 'dot' }, () => 1)
    .exhaustive();

export const areaByTable = (shape) =>
  match(shape)
    .with({ kind: 'circle' }, areas.circle)
    .with({ kind: 'square' }, areas.square)
    .with({ kind: 'box' }, areas.box)
    .with({ kind: 'line' }, areas.line)
    .with({ kind: 'dot' }, areas.dot)
    .exhaustive();
