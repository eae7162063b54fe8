import type { Decorator, StoryContext } from '@storybook/react-vite';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { ApiProvider, createApiClient } from 'union-kit';

function OwnClient({ children }: { children: ReactNode }) {
  // A story sits in a frame, which gains focus at the first click: a refresh that nobody asked for.
  const [client] = useState(() => createApiClient({ refetchOnWindowFocus: false }));
  return <ApiProvider client={client}>{children}</ApiProvider>;
}

/** Starts a story with an empty cache. */
export const withOwnClient: Decorator = (Story) => (
  <OwnClient>
    <Story />
  </OwnClient>
);

export const inStack: Decorator = (Story) => (
  <div className="stack">
    <Story />
  </div>
);

/** For a play function that looks for the built-in text, which the toolbar can translate. */
export function inEnglish<Context extends Pick<StoryContext, 'globals'>>(
  play: (context: Context) => unknown,
) {
  return async (context: Context) => {
    if (context.globals.language === 'en') await play(context);
  };
}
