export { assertEnumValue, enumKeyOf, isEnumValue } from './check.js';
export { combineEnums } from './combineEnums.js';
export { brandEnum, defineEnum } from './define.js';
export { enumSchema } from './enumSchema.js';
export { enumEntries, enumKeys, enumValues } from './list.js';
export { mergeEnums } from './mergeEnums.js';
export { parseEnum, type ParseEnumOptions } from './parseEnum.js';
export { omitEnum, pickEnum } from './subset.js';
export type { Brand, EnumSource, KeyOf, ValueOf } from './types.js';
