import { closest } from '../dom/closest.js';

const DIALOGS = 'dialog,[role=dialog],[role=alertdialog],[popover]';

/** Whether a press on `target` is one that would close the dialog around `field`. */
export function isOnBackdrop(press: MouseEvent, target: Element, field: Element): boolean {
  const dialog = closest(field, (element) => element.matches(DIALOGS));
  if (dialog && !press.composedPath().includes(dialog)) return true;
  if (!dialog && target.contains(field)) return false;
  // A press on a native dialog's backdrop has the dialog itself as its target.
  if (target === dialog && target.matches('dialog')) return true;
  // Headless UI and Bootstrap have the backdrop inside the role, and MUI's Popover has no role.
  const page = field.ownerDocument.documentElement;
  const fillsWindow =
    target.clientWidth >= page.clientWidth && target.clientHeight >= page.clientHeight;
  return fillsWindow && page.clientWidth > 0 && getComputedStyle(target).position === 'fixed';
}
