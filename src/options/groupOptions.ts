import { groupBy } from './groupBy.js';
import type { Option } from './readOptions.js';

/**
 * Gathers the options of each group at the place of its first one. An option in no group is a
 * section of its own.
 */
export function groupOptions(options: readonly Option[]): [Option, ...Option[]][] {
  return [...groupBy(options, (option) => option.group || option).values()];
}

/** The options in the order in which a list shows them. */
export function inGroupOrder(options: readonly Option[]): readonly Option[] {
  return options.some(({ group }) => group) ? groupOptions(options).flat() : options;
}
