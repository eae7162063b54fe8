/** What form libraries ask about validity, of a `ref` or of the element that has a field's name. */
export const VALIDITY = [
  'validity',
  'validationMessage',
  'checkValidity',
  'reportValidity',
  'setCustomValidity',
] as const;

type Member = (typeof VALIDITY)[number] | 'focus';
type Field = HTMLElement & Pick<HTMLInputElement, Member>;

/** Lets one of a control's elements answer with the members of another, which alone can do the job. */
export function forward(from: Element, to: Field, names: readonly Member[]): void {
  for (const name of names) {
    Object.defineProperty(from, name, {
      configurable: true,
      get() {
        const member = to[name];
        return typeof member === 'function' ? member.bind(to) : member;
      },
    });
  }
}
