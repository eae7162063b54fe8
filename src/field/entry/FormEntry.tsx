import { useState } from 'react';
import type { ComponentPropsWithoutRef, ReactElement, RefObject } from 'react';

export interface FormEntryProps extends ComponentPropsWithoutRef<'select'> {
  /** The element that takes focus in its place. */
  opener: RefObject<HTMLElement | null>;
  selectRef: RefObject<HTMLSelectElement | null>;
  /** The wire forms of the chosen members. */
  chosen: readonly string[];
  clearable: boolean | undefined;
}

// The style outweighs a sheet's `select { display: block }`; the attribute needs no inline styles.
const UNSEEN = { hidden: true, style: { display: 'none' }, tabIndex: -1 };

/**
 * What a form sees of a combobox or a picker: a `<select>` with its name, value and events.
 * A browser cannot restore an option that is not there, so a `<textarea>` remembers the pick. It has
 * no name, and unlike a second text input it does not keep Enter from submitting.
 */
export function FormEntry({
  opener,
  selectRef,
  chosen,
  clearable,
  ...attributes
}: FormEntryProps): ReactElement {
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
        ref={selectRef}
        // Conform asks a hidden field to take focus by an event.
        onFocus={() => opener.current?.focus()}
      />
      <textarea {...UNSEEN} form={attributes.form} autoComplete={attributes.autoComplete} />
    </>
  );
}
