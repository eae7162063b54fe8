import { fold } from './fold.js';
import { foldedLabels } from './spellings.js';
import type { Option } from './readOptions.js';

/**
 * The option whose label starts with `text`, looking on from the index `from`, as in a `<select>`.
 * One letter, typed again and again, goes through the options that start with it.
 */
export function typeAhead(
  options: readonly Option[],
  from: number,
  text: string,
  canReach: (option: Option) => boolean,
): Option | undefined {
  const labels = foldedLabels(options);
  function find(prefix: string, start: number): Option | undefined {
    const fits = (option: Option, index: number): boolean =>
      labels[index]!.trimStart().startsWith(prefix) && canReach(option);
    return options.find((each, index) => index >= start && fits(each, index)) ?? options.find(fits);
  }

  const typed = fold(text);
  const [letter = '', ...rest] = typed;
  const longer = rest.length ? find(typed, from) : undefined;
  return longer ?? (rest.every((each) => each === letter) ? find(letter, from + 1) : undefined);
}
