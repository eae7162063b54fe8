import { listenFirst } from '../dom/listenFirst.js';

/**
 * Form libraries tell which field was entered, left or found invalid by `event.target.name`. A
 * group's `<fieldset>` and a combobox's text box can be that target, but with a real name they would
 * be fields of their own. So they have a `data-union-name`, which is their name for that task only.
 */
export const lendNames = listenFirst(
  ['focus', 'focusin', 'blur', 'focusout', 'invalid'],
  (_, target) => {
    const name = target.getAttribute?.('data-union-name');
    if (!name) return;
    // React assigns to `name` at each update of an input.
    Object.defineProperty(target, 'name', { configurable: true, get: () => name, set() {} });
    setTimeout(() => Reflect.deleteProperty(target, 'name'));
  },
);
