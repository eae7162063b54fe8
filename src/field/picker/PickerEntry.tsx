import { useRef } from 'react';
import type { ReactElement, RefObject, SyntheticEvent } from 'react';
import { composeHandlers } from '../../dom/composeHandlers.js';
import { setRequired } from '../../dom/setRequired.js';
import { useCommitEffect } from '../../dom/useCommitEffect.js';
import { FormEntry } from '../entry/FormEntry.js';
import type { FormEntryProps } from '../entry/FormEntry.js';
import { forward, VALIDITY } from '../entry/forward.js';
import { lendNames } from '../lendName.js';
import { selectedWires } from '../optionItems.js';

interface PickerEntryProps extends Omit<FormEntryProps, 'selectRef'> {
  opener: RefObject<HTMLButtonElement | null>;
  required: boolean;
  /** New after each pick, also one that the parent has not followed. */
  lastPick: object;
}

/** A picker's form entry. A button cannot be invalid, so the `<select>` is so in its place. */
export function PickerEntry({ required, lastPick, ...props }: PickerEntryProps): ReactElement {
  const { opener, chosen } = props;
  const select = useRef<HTMLSelectElement>(null);
  useCommitEffect(() => {
    lendNames(opener.current!);
    forward(opener.current!, select.current!, VALIDITY);
    forward(select.current!, opener.current!, ['focus']);
  }, [opener]);

  // Only while nothing is chosen, as `required` would refuse the member ''.
  const missing = required && !chosen.length;
  useCommitEffect(() => setRequired(select.current, missing), [missing, lastPick]);
  // Ahead of the render, for listeners that ask whether the form is valid.
  function onInput({ currentTarget }: SyntheticEvent<HTMLSelectElement>): void {
    const isEmpty = !selectedWires(currentTarget.parentElement!).length;
    setRequired(currentTarget, required && isEmpty);
  }

  return (
    <FormEntry
      {...props}
      selectRef={select}
      required={missing}
      onInput={composeHandlers(onInput, props.onInput)}
      onInvalid={composeHandlers(({ currentTarget }) => layOut(currentTarget), props.onInvalid)}
    />
  );
}

/**
 * A browser shows its message only at an element that can take focus. Laying out a `<select>` is
 * slow, so that waits until there is a message. It stays unseen, along the button's lower edge.
 */
function layOut(select: HTMLSelectElement): void {
  select.hidden = false;
  select.setAttribute('aria-hidden', 'true');
  select.style.cssText =
    'display:block;grid-area:3/1;align-self:end;width:0;min-width:100%;height:1px;min-height:0;' +
    'margin:-1px 0 0;padding:0;border:0;opacity:0;pointer-events:none';
}
