/** Parameters that make "show code" give an example's whole file. */
export function showSource(code: string): object {
  return { docs: { source: { code, language: 'tsx', transform: () => code } } };
}
