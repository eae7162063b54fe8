/** Whether an element has its page's focus, which it keeps while another window is in front. */
export function hasFocus(element: Element): boolean {
  return (element.getRootNode() as Document).activeElement === element;
}

/** The same for an element and all that is in it. */
export function holdsFocus(element: Element): boolean {
  return element.contains((element.getRootNode() as Document).activeElement);
}

/** Whether a blur of `element` only says that another window or tab has come to the front. */
export function isWindowBlur(element: Element): boolean {
  return hasFocus(element) && !element.ownerDocument.hasFocus();
}
