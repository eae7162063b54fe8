export { assertNever } from './assertNever.js';
export { match, matchBy } from './match.js';
export type { DiscriminatedUnion, MergedUnion } from './types.js';
export { variants, type Variants } from './variants.js';
