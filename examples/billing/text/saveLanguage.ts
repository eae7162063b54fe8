'use server';

import { cookies } from 'next/headers';
import type { Language } from './languages';

export async function saveLanguage(language: Language): Promise<void> {
  (await cookies()).set('language', language, { maxAge: 365 * 24 * 60 * 60 });
}
