/** The steps of a JSON Pointer, of which the first is what stands before its first slash. */
export const splitPointer = (pointer: string): string[] =>
  pointer.split('/').map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
