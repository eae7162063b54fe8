export { Match, type MatchProps } from './components/Match.js';
export { VariantField } from './components/VariantField.js';
export type { VariantFieldProps } from './components/variantFieldProps.js';
export { useStoredEnum } from './hooks/useStoredEnum.js';
