/** The code that a story shows has to hold each of the example's own files that it imports. */
export function checkSource(code: string): void {
  const shown = [...code.matchAll(/^\/\* (\S+?)(?:\.tsx?)? \*\/$/gm)].map(([, name]) => name);
  for (const [, name] of code.matchAll(/(?:import|from) '\.[^']*\/([^'/]+)'/g)) {
    if (!shown.includes(name)) {
      throw new Error(`The story's code imports ${name}. Show that too, with showFiles.`);
    }
  }
}
