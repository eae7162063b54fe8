import { useCallback, useRef, useState } from 'react';
import { useLatest } from '../../dom/useLatest.js';
import { describeAll } from '../../enum/options.js';
import type { Command } from '../../listbox/commands.js';
import type { Selection } from '../../listbox/listContext.js';
import type { ListEvent } from '../../listbox/listState.js';
import type { Translate } from '../../messages/messages.js';
import { inAnyCase } from '../../options/optionsLabelled.js';
import type { OptionItem } from '../../options/optionTypes.js';
import type { Option } from '../../options/readOptions.js';
import { describeRejection } from '../describeFailure.js';
import { IDLE, isWanted, reduceCreation } from './creation.js';
import type { CreationEvent } from './creation.js';

/** Makes an item of typed text. With nothing, no member is picked. */
export type OnCreate<Item> = (text: string) => Item | void | PromiseLike<Item | void>;

interface Surroundings {
  onCreate: OnCreate<OptionItem> | undefined;
  options: readonly Option[];
  selection: Selection;
  /** The typed text, trimmed, once the results are its own. */
  text: string | undefined;
  dispatch: (event: ListEvent) => void;
  translate: Translate;
}

export interface Creating {
  command: Command | undefined;
  /** The text that could not be created, and why not, in words for the user. */
  refusal: { text: string; reason: string } | undefined;
  /** It keeps its identity. */
  tell: (event: CreationEvent) => void;
}

/** Offers to create what was typed, and picks what comes of that, also after the list has closed. */
export function useCreation(surroundings: Surroundings): Creating {
  const { onCreate, options, selection, text, dispatch, translate } = surroundings;
  const { selected, max = Infinity } = selection;
  const [creation, setCreation] = useState(IDLE);
  const current = useRef(creation);
  const tell = useCallback((event: CreationEvent): void => {
    setCreation((current.current = reduceCreation(current.current, event)));
  }, []);
  const latest = useLatest({ selected, dispatch });

  async function create(text: string): Promise<void> {
    tell({ type: 'start', text, selected });
    let item: OptionItem | void;
    try {
      const answer = onCreate!(text);
      // The app has taken over, as with a dialog.
      if (!answer) dispatch({ type: 'close', reason: 'cancel' });
      item = await answer;
    } catch (reason) {
      return tell({ type: 'refuse', reason });
    }
    const wanted = isWanted(current.current, latest.current.selected);
    tell({ type: 'end' });
    // It throws, for the developer, where that is no item.
    const [option] = describeAll(item ? [item] : []) as Option[];
    if (option && wanted) latest.current.dispatch({ type: 'created', option, text });
  }

  const row = (label: string): Command => ({
    kind: 'create',
    label: translate('create', { label }),
  });
  const isNew =
    onCreate && text && selected.length < max && !hasLabel([...selected, ...options], text);
  return {
    command:
      creation.status === 'pending'
        ? { ...row(creation.text), busy: true }
        : isNew
          ? { ...row(text), run: () => void create(text) }
          : undefined,
    refusal:
      creation.status === 'refused'
        ? { text: creation.text, reason: describeRejection(creation.reason, translate) }
        : undefined,
    tell,
  };
}

// Case makes no other label, but an accent does: Muller is not Müller.
function hasLabel(options: readonly Option[], text: string): boolean {
  const wanted = inAnyCase(text);
  return options.some(({ label }) => inAnyCase(label) === wanted);
}
