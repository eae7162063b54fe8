import { useState } from 'react';
import { entryItems } from '../entry/entryItems.js';
import type { NativeItems } from '../nativeItems.js';

interface Needs {
  name?: string | undefined;
  required?: boolean | undefined;
  clearable?: boolean | undefined;
  open?: boolean | undefined;
}

export interface LazyEntry {
  exists: boolean;
  items: NativeItems;
  /** Call it as the picker opens, since a pick goes through the entry. */
  mount: () => void;
}

const written = /* @__PURE__ */ new WeakMap<Element, readonly string[]>();

/** The choice of a picker that has no entry yet, which nothing but its value can change. */
const noItems: NativeItems = {
  fieldOf: (box) => box,
  read: (box) => [...(written.get(box) ?? [])],
  adoptServed: () => [],
  write: (box, { chosen }) => void written.set(box, chosen),
};

/**
 * A form entry takes a third of a picker's time to mount. So one that submits nothing, as in a
 * table's row, does without until the user can change it.
 */
export function useLazyEntry({ name, required, clearable, open }: Needs): LazyEntry {
  const [wasOpened, setWasOpened] = useState(false);
  const exists = !!(wasOpened || name || required || clearable || open !== undefined);
  return { exists, items: exists ? entryItems : noItems, mount: () => setWasOpened(true) };
}
