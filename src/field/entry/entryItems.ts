import type { NativeItems } from '../nativeItems.js';
import { selectedWires, selectIn, servedWires } from '../optionItems.js';

/** The choice in a `FormEntry`, whose `<select>` holds the chosen options, in order, and no other. */
export const entryItems: NativeItems = {
  fieldOf: selectIn,
  read: selectedWires,
  adoptServed: servedWires,
  write(box, { chosen, clearable }) {
    hold(box, chosen, clearable);
    const memory = memoryIn(box);
    memory.value &&= JSON.stringify(chosen);
  },
  restore(box, options) {
    const remembered = memoryIn(box).value;
    if (!remembered || remembered === JSON.stringify(selectedWires(box))) return;
    const known = new Set([...servedWires(box), ...options.map(({ wire }) => wire)]);
    const wires = fromMemory(remembered);
    if (wires?.every((wire) => known.has(wire))) hold(box, wires);
  },
};

/** Makes a pick as the browser does in a `<select>`: the form has it first, and then hears of it. */
export function enterPick(box: Element, wires: readonly string[]): void {
  const select = selectIn(box);
  // A control of one member lets the user pick nothing only where it is clearable.
  hold(box, wires, !select.multiple);
  memoryIn(box).value = JSON.stringify(wires);
  select.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  select.dispatchEvent(new Event('change', { bubbles: true }));
}

/** Reuses the options that are there, as a pick among a hundred chips changes only the last. */
function hold(box: Element, wires: readonly string[], clearable = false): void {
  const select = selectIn(box);
  const held = wires.length || !clearable ? wires : [undefined];
  select.length = held.length;
  [...select.options].forEach((option, index) => {
    option.value = held[index] ?? '';
    option.toggleAttribute('data-blank', held[index] === undefined);
    // By default too, since the browser's own reset comes after the kit's.
    option.selected = option.defaultSelected = true;
  });
}

/** It holds JSON, since a textarea rewrites line breaks, and is empty while there has been no pick. */
function memoryIn(box: Element): HTMLTextAreaElement {
  return selectIn(box).nextElementSibling as HTMLTextAreaElement;
}

// A browser may restore another textarea's text, where the page has changed since.
function fromMemory(text: string): string[] | undefined {
  try {
    const wires: unknown = JSON.parse(text);
    return Array.isArray(wires) ? wires : undefined;
  } catch {
    return undefined;
  }
}
