import { server, userEvent } from 'vitest/browser';

const engine = server.browser === 'safari' ? 'webkit' : server.browser;

export const realUser = {
  engine,
  // Forced, since tests also click what is disabled, which Playwright would wait for.
  click: (element) => userEvent.click(element, engine === 'webkit' ? undefined : { force: true }),
  keyboard: (keys) => userEvent.keyboard(keys),
  tab: (options) => userEvent.tab(options),
  selectOptions: (select, option) => userEvent.selectOptions(select, option),
};
