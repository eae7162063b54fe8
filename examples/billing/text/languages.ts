import type { ValueOf } from 'union-kit/core';
import { de } from './de';
import { en, type Text } from './en';

export const Language = { English: 'en', Deutsch: 'de' } as const;
export type Language = ValueOf<typeof Language>;

export const texts: Record<Language, Text> = { en, de };
