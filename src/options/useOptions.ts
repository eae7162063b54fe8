import type { OptionSource } from './optionTypes.js';
import { readOptions, type Option, type OptionProps } from './readOptions.js';
import { sameContent } from './sameContent.js';
import { useStableList } from './useStableList.js';

/** A control's options. The list keeps its identity until something in it really changes. */
export function useOptions(
  source: OptionSource,
  labels: OptionProps['labels'],
  disabledValues: OptionProps['disabledValues'],
): readonly Option[] {
  return useStableList(readOptions(source, labels, disabledValues), sameContent);
}
