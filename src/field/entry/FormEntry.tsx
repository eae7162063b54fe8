import { useRef, useState } from 'react';
import type { ComponentPropsWithoutRef, ReactElement, RefObject } from 'react';
import { useCommitEffect } from '../../dom/useCommitEffect.js';

interface FormEntryProps extends ComponentPropsWithoutRef<'select'> {
  textBox: RefObject<HTMLInputElement | null>;
  /** The wire forms of the chosen members. */
  chosen: readonly string[];
  clearable: boolean | undefined;
}

// The style outweighs a sheet's `select { display: block }`; the attribute needs no inline styles.
const UNSEEN = { hidden: true, style: { display: 'none' }, tabIndex: -1 };

/** What form libraries ask of the element that has a field's name, and only the text box can do. */
const FORWARDED = [
  'focus',
  'validity',
  'validationMessage',
  'checkValidity',
  'reportValidity',
  'setCustomValidity',
] as const;

/**
 * What a form sees of a combobox: a `<select>` with its name, value and events, as of a `Select`.
 * A browser cannot restore an option that is not there, so a `<textarea>` remembers the pick. It has
 * no name, and unlike a second text input it does not keep Enter from submitting.
 */
export function FormEntry({
  textBox,
  chosen,
  clearable,
  ...attributes
}: FormEntryProps): ReactElement {
  const select = useRef<HTMLSelectElement>(null);
  useCommitEffect(() => forward(select.current!, textBox.current!), [textBox]);

  // React renders the first options, for a server. From then on `entryItems` replaces them.
  const [first] = useState(() => {
    if (!chosen.length) return { children: clearable && <option value="" data-blank="" /> };
    return {
      defaultValue: attributes.multiple ? chosen : chosen[0],
      children: chosen.map((wire) => <option key={wire} value={wire} />),
    };
  });

  return (
    <>
      <select
        {...attributes}
        {...first}
        {...UNSEEN}
        ref={select}
        // Conform asks a hidden field to take focus by an event.
        onFocus={() => textBox.current?.focus()}
      />
      <textarea {...UNSEEN} form={attributes.form} autoComplete={attributes.autoComplete} />
    </>
  );
}

function forward(select: HTMLSelectElement, textBox: HTMLInputElement): void {
  for (const name of FORWARDED) {
    Object.defineProperty(select, name, {
      configurable: true,
      get() {
        const member = textBox[name];
        return typeof member === 'function' ? member.bind(textBox) : member;
      },
    });
  }
}
