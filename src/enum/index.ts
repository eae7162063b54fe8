export { enumEntries, enumKeys, enumValues } from './list.js';
export type { EnumSource, KeyOf, ValueOf } from './types.js';
