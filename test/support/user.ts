import { act } from '@testing-library/react';
import simulated from '@testing-library/user-event';

const real = '__vitest_browser__' in globalThis ? (await import('./realUser')).realUser : undefined;

/** Which engine runs this test: chromium, firefox, webkit or jsdom. */
export const engine = real?.engine ?? 'jsdom';

const settled =
  (action) =>
  async (...args) => {
    await action(...args);
    await act(async () => {});
  };

/** Real input in a browser; Testing Library's simulation under jsdom. */
export const user = {
  click: settled(real?.click ?? simulated.click),
  /** Clicks a point of the window. In a browser only. */
  clickAt: settled(real?.clickAt),
  keyboard: settled(real?.keyboard ?? simulated.keyboard),
  tab: settled(real?.tab ?? simulated.tab),
  selectOptions: settled(real?.selectOptions ?? simulated.selectOptions),
};

/** Runs a script's action, and lets React finish what it causes. */
export const run = (action) => act(async () => void action());
