/** Whether a press is one after which focus in a text box would raise a keyboard. */
export function isTap({ pointerType }: Pick<PointerEvent, 'pointerType'>): boolean {
  return pointerType === 'touch' || pointerType === 'pen';
}
