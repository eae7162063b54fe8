export const TONES = ['neutral', 'accent', 'info', 'success', 'warning', 'danger'] as const;

/**
 * What a member's colour says of it. Each tone has a token in the stylesheet.
 *
 * @example
 * const overdue: Tone = 'warning';
 */
export type Tone = (typeof TONES)[number];

export function isTone(value: unknown): value is Tone {
  return TONES.some((tone) => tone === value);
}
