import type { ApiError } from '../state/errors.js';

const RETRIED_STATUSES = [408, 429, 500, 502, 503, 504];
const LONGEST_WAIT = 60_000;

/** Milliseconds to wait before another attempt, or `undefined` where none is worth making. */
export function retryDelay(error: ApiError, retriesMade: number): number | undefined {
  // The random part keeps clients that failed together from coming back together.
  const backOff = Math.min(100 * 2 ** retriesMade * (1 + Math.random()), LONGEST_WAIT);
  if (error.kind === 'network') return backOff;
  if (error.kind !== 'http' || !RETRIED_STATUSES.includes(error.status)) return undefined;
  const asked = readRetryAfter(error.headers?.get('retry-after') ?? '');
  if (asked > LONGEST_WAIT) return undefined;
  return asked > 0 ? asked : backOff;
}

/** Seconds or an HTTP date (RFC 9110, 10.2.3) as milliseconds from now. A number comes first: it passes for a date. */
function readRetryAfter(value: string): number {
  if (/^\d+(\.\d+)?$/.test(value)) return Number(value) * 1000;
  // The one form of date that names no zone would be read as local time.
  return Date.parse(`${value.replace('GMT', '')} GMT`) - Date.now();
}
