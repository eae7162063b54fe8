import { search } from '../options/search.js';
import type { Option } from '../options/readOptions.js';
import type { SearchState } from './searchSettings.js';

/** How long a parent may take to show that it has heard `onSearch`, as a router does. */
const PATIENCE = 400;
const LONGEST_WAIT = 2000;

/** What a parent shows of its search. */
export interface Shown {
  options: readonly Option[];
  state?: SearchState | undefined;
}

type Stage =
  /** `onSearch` has been called, and nothing has rendered since. */
  | 'sent'
  /** The parent shows nothing new. After `wait`, what it does show is assumed to be the answer. */
  | 'unheard'
  | 'assumed'
  | 'loading'
  | 'answered'
  /** The state is still `success`, but with the data of a former text. */
  | 'failed';

/** The last text that `onSearch` got, and how far its answer is. */
export interface Progress {
  text: string;
  sentAt: number;
  stage: Stage;
  /** How many milliseconds the stage `unheard` lasts. */
  wait: number;
  /** When each earlier text was sent whose reply may yet come. */
  unanswered: readonly number[];
  /** Whether the parent has ever changed at once on a text. Such a one shows no earlier reply. */
  prompt: boolean;
  /** What the parent showed as this stage began. */
  shown: Shown;
}

export type ProgressEvent =
  | { type: 'send'; text: string; at: number; shown: Shown }
  | { type: 'render'; shown: Shown }
  | { type: 'timeout' };

export const NOTHING_SENT: Progress = {
  text: '',
  sentAt: 0,
  stage: 'answered',
  wait: 0,
  unanswered: [],
  prompt: false,
  shown: { options: [] },
};

/**
 * Follows a search through what its parent renders, which never says what text it answers.
 *
 *     user     types a      types al
 *     parent                             shows a's reply     shows al's
 *     stage    unheard      unheard      unheard             answered
 *     unanswered            [a]          []
 */
export function reduceProgress(progress: Progress, event: ProgressEvent): Progress {
  const { stage, text, sentAt, unanswered } = progress;
  switch (event.type) {
    case 'send': {
      const superseded = stage !== 'answered' && stage !== 'failed' && event.text !== text;
      return {
        ...progress,
        text: event.text,
        sentAt: event.at,
        stage: 'sent',
        unanswered: superseded ? [...unanswered, sentAt] : [],
        shown: event.shown,
      };
    }
    case 'timeout':
      return {
        ...progress,
        stage: progress.shown.state?.refreshError ? 'failed' : 'assumed',
      };
    case 'render':
      return stage === 'answered' ? progress : afterRender(progress, event.shown);
  }
}

export function isWaiting({ stage }: Progress): boolean {
  return stage === 'sent' || stage === 'unheard' || stage === 'loading';
}

function afterRender(progress: Progress, shown: Shown): Progress {
  const { stage, shown: before } = progress;
  const isNew = isReply(shown, before);
  const atOnce = stage === 'sent' && (isNew || (isLoading(shown) && !isLoading(before)));
  const next = { ...progress, shown, prompt: progress.prompt || atOnce };

  if (isLoading(shown)) {
    return stage === 'loading' ? progress : { ...next, stage: 'loading' };
  }
  const recovered = stage === 'failed' && !shown.state?.refreshError;
  if (isNew || stage === 'loading' || recovered) return afterReply(next, shown);
  return stage === 'sent' ? { ...next, stage: 'unheard', wait: PATIENCE } : progress;
}

function afterReply(progress: Progress, { options, state }: Shown): Progress {
  const { text, sentAt, prompt, unanswered } = progress;
  const [earlier, ...later] = unanswered;
  // Results that all match the text will do, whichever text they were for.
  const allMatch = (): boolean =>
    !!options.length && search(options, text).length === options.length;
  if (earlier === undefined || prompt || allMatch()) {
    return {
      ...progress,
      stage: state?.refreshError ? 'failed' : 'answered',
      unanswered: [],
    };
  }
  // If this is the earlier text's reply, the right one follows by as long as its text did. But the
  // parent may have dropped that text, and then none follows.
  const wait = Math.min(sentAt - earlier + PATIENCE, LONGEST_WAIT);
  return { ...progress, stage: 'unheard', wait, unanswered: later };
}

function isReply({ options, state }: Shown, before: Shown): boolean {
  const hasFailed = !!state?.refreshError && !before.state?.refreshError;
  return options !== before.options || state?.data !== before.state?.data || hasFailed;
}

function isLoading({ state }: Shown): boolean {
  return state?.status === 'loading' || !!state?.refreshing;
}
