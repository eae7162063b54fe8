import { hasFocus } from '../dom/focus.js';
import { fold } from '../options/fold.js';
import { optionsLabelled } from '../options/optionsLabelled.js';
import type { Option } from '../options/readOptions.js';

/** Whether text that no key or paste brought was put there by the browser or an extension. */
export function isAutofill(input: HTMLInputElement): boolean {
  const marked = globalThis.CSS?.supports?.('selector(:autofill)') && input.matches(':autofill');
  return marked || !hasFocus(input);
}

/** The option that filled-in text stands for: by wire form or label, as written or else loosely. */
export function findFilled(options: readonly Option[], text: string): Option | undefined {
  const wanted = fold(text).trim();
  return (
    options.find(({ wire }) => wire === text) ??
    optionsLabelled(options, text)[0] ??
    options.find(({ wire }) => fold(wire) === wanted)
  );
}
