import { useEffect, useRef } from 'react';
import type { BehaviourProps } from './useChoice.js';

function useWarnings(props: BehaviourProps<HTMLElement>, value: unknown): void {
  const given = useRef(new Set<string>());
  useEffect(() => {
    for (const problem of findProblems(props, value)) {
      if (!given.current.has(problem)) console.warn(`union-kit: ${problem}`);
      given.current.add(problem);
    }
  });
}

function* findProblems(
  { options, clearable, elementRef }: BehaviourProps<HTMLElement>,
  value: unknown,
): Generator<string> {
  const members: unknown[] = options.map((option) => option.value);
  // A list belongs to a CheckboxGroup, which keeps unknown values on purpose.
  if (members.length > 0 && value != null && !Array.isArray(value) && !members.includes(value)) {
    const some = members.slice(0, 10).map(show).join(', ');
    yield `the value ${show(value)} is not among the options (${some}${members.length > 10 ? ', …' : ''}), so nothing is chosen. Pass a member or null; parseEnum finds the member for a string.`;
  }
  if (clearable && members.includes('')) {
    yield `a clearable control submits "" for nothing chosen, and "" is also one of its options. Drop clearable, or give that member another value.`;
  }
  const control = elementRef.current as HTMLInputElement;
  const named =
    ['aria-label', 'aria-labelledby', 'title'].some((name) => control.getAttribute(name)) ||
    control.labels?.length;
  if (!named) yield 'a control has no accessible name. Pass label, aria-label or aria-labelledby.';
}

function show(value: unknown): string {
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}

/** Warns once about each mistake that the types cannot catch. Production builds drop it. */
export const useControlWarnings: typeof useWarnings =
  process.env.NODE_ENV === 'production' ? () => {} : useWarnings;
