/** Reads and writes the choice in a control's `<option>`s, radios or checkboxes, by wire form. */

// An option has the `selected` properties, an input the `checked` ones.
type Item = HTMLOptionElement & HTMLInputElement;

function itemsOf(control: Element): Item[] {
  return [...control.querySelectorAll<Item>('option:not([data-blank]), .union-input')];
}

/** The inputs of a group that can take focus. */
export function enabledInputs(group: Element): HTMLInputElement[] {
  return itemsOf(group).filter((input) => !input.disabled);
}

/** What the control shows now. */
export function readShown(control: Element): string[] {
  return itemsOf(control)
    .filter((item) => item.selected ?? item.checked)
    .map((item) => item.value);
}

/**
 * What the server chose in a control that is about to be hydrated. Also shields what the user has
 * picked since: React 18 toggles `defaultChecked` as it hydrates, which moves the check back to the
 * server's radio unless `checked` has been assigned.
 */
export function adoptServed(control: Element): string[] {
  return itemsOf(control)
    .filter((item) => {
      // eslint-disable-next-line no-self-assign
      if (item.type) item.checked = item.checked;
      return item.defaultSelected ?? item.defaultChecked;
    })
    .map((item) => item.value);
}

/** Shows the choice in a `<select>`, and makes a form reset lead to `onReset`. */
export function writeSelect(
  select: HTMLSelectElement,
  [shown]: readonly string[],
  [onReset]: readonly string[],
): void {
  let shownIndex = 0;
  [...select.options].forEach((option, index) => {
    const wire = option.hasAttribute('data-blank') ? undefined : option.value;
    if (wire === shown) shownIndex = index;
    // React sets this at mount only, which is why its own selects fall back after a form action.
    if (option.defaultSelected !== (wire === onReset)) option.defaultSelected = wire === onReset;
  });
  select.selectedIndex = shownIndex;
}

/** Shows the choice in a group of inputs. React keeps their `defaultChecked` in step. */
export function writeInputs(group: Element, shown: readonly string[]): void {
  const wires = new Set(shown);
  // Assigned even where it looks right: React tracks assignments, and misses what a reset did.
  for (const input of itemsOf(group)) input.checked = wires.has(input.value);
}
