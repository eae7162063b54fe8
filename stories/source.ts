/** Parameters that make "show code" give an example's whole file. */
export function showSource(code: string): object {
  return { docs: { source: { code, language: 'tsx', transform: () => code } } };
}

/** The same for an example of several files, each under its name. */
export function showFiles(files: Record<string, string>): object {
  const named = Object.entries(files).map(([name, code]) => `/* ${name} */\n${code}`);
  return showSource(named.join('\n'));
}
