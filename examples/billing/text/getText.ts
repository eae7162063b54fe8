import { cookies, headers } from 'next/headers';
import { parseEnum } from 'union-kit/core';
import type { Text } from './en';
import { Language, texts } from './languages';

/** The language that the user has picked, else the browser's first, else English. */
export async function getLanguage(): Promise<Language> {
  const picked = (await cookies()).get('language')?.value;
  const preferred = (await headers()).get('accept-language')?.slice(0, 2);
  return parseEnum(Language, picked) ?? parseEnum(Language, preferred) ?? Language.English;
}

/** The app's text, on the server. */
export async function getText(): Promise<Text> {
  return texts[await getLanguage()];
}
