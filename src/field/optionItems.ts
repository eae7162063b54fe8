import type { NativeItems } from './nativeItems.js';

/** The choice in the `<option>`s of a `<select>`. */
export const optionItems: NativeItems = {
  fieldOf: selectIn,
  read: selectedWires,
  adoptServed: servedWires,
  write(box, { chosen, defaults }) {
    const options = [...selectIn(box).options];
    // React keeps `defaultChecked` in step but not this, so its selects fall back after an action.
    for (const option of options) option.defaultSelected = wireIn(option) === defaults[0];
    for (const option of options) if (wireIn(option) === chosen[0]) option.selected = true;
  },
};

/** The control's own `<select>`, and none that the app has put in its label or description. */
export function selectIn(box: Element): HTMLSelectElement {
  return [...box.children].find(({ localName }) => localName === 'select') as HTMLSelectElement;
}

export function selectedWires(box: Element): string[] {
  return wiresWhere(box, (option) => option.selected);
}

export function servedWires(box: Element): string[] {
  return wiresWhere(box, (option) => option.defaultSelected);
}

/** `undefined` for the option that stands for nothing chosen. */
function wireIn(option: HTMLOptionElement): string | undefined {
  return option.hasAttribute('data-blank') ? undefined : option.value;
}

function wiresWhere(box: Element, holds: (option: HTMLOptionElement) => boolean): string[] {
  return [...selectIn(box).options].filter(holds).flatMap((option) => wireIn(option) ?? []);
}
