import { useEffect, useRef } from 'react';
import type { RefObject } from 'react';
import { findMember, readEnum } from '../enum/readEnum.js';
import type { EnumSource } from '../enum/types.js';

interface CheckedProps {
  options: EnumSource;
  clearable?: boolean | undefined;
}

function useWarnings(
  element: RefObject<HTMLElement | null>,
  props: CheckedProps,
  value: unknown,
): void {
  const given = useRef(new Set<string>());
  useEffect(() => {
    for (const problem of findProblems(element.current!, props, value)) {
      if (!given.current.has(problem)) console.warn(`union-kit: ${problem}`);
      given.current.add(problem);
    }
  });
}

function* findProblems(
  control: HTMLElement,
  { options, clearable }: CheckedProps,
  value: unknown,
): Generator<string> {
  const members = readEnum(options);
  // A list belongs to a CheckboxGroup, which keeps unknown values on purpose.
  if (members.size > 0 && value != null && !Array.isArray(value) && !findMember(members, value)) {
    const some = [...members.values()].slice(0, 10).map((member) => show(member.value));
    yield `the value ${show(value)} is not among the options (${some.join(', ')}${members.size > 10 ? ', …' : ''}), so nothing is chosen. Pass a member or null; parseEnum finds the member for a string.`;
  }
  if (clearable && members.has('')) {
    yield `a clearable control submits "" for nothing chosen, and "" is also one of its options. Drop clearable, or give that member another value.`;
  }
  const named =
    ['aria-label', 'aria-labelledby', 'title'].some((name) => control.getAttribute(name)) ||
    (control as HTMLInputElement).labels?.length;
  if (!named) yield 'a control has no accessible name. Pass label, aria-label or aria-labelledby.';
}

function show(value: unknown): string {
  return typeof value === 'string' || typeof value === 'object'
    ? JSON.stringify(value)
    : String(value);
}

/** Warns once about each mistake that the types cannot catch. Production builds drop it. */
export const useControlWarnings: typeof useWarnings =
  process.env.NODE_ENV === 'production' ? () => {} : useWarnings;
