import { showValue } from '../enum/showValue.js';

/**
 * Ends a `switch`: it compiles only when every case is handled, and throws if it is reached.
 *
 * @example
 * function price(size: 's' | 'l'): number {
 *   switch (size) {
 *     case 's': return 20;
 *     case 'l': return 25;
 *     default: return assertNever(size);
 *   }
 * }
 */
export function assertNever(value: never): never {
  throw new TypeError(`union-kit: no case handles ${showValue(value)}. Add one.`);
}
