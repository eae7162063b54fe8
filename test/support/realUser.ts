import { server, userEvent } from 'vitest/browser';

const engine = server.browser === 'safari' ? 'webkit' : server.browser;

export const realUser = {
  engine,
  // Forced, since tests also click what is disabled, which Playwright would wait for.
  click: (element) => userEvent.click(element, engine === 'webkit' ? undefined : { force: true }),
  keyboard: (keys) => userEvent.keyboard(keys),
  tab: (options) => userEvent.tab(options),
  selectOptions(select, option) {
    // WebKit compares a pick with the choice as of the last focus or press, and WebDriver makes neither.
    if (engine === 'webkit')
      withoutFocusEvents(() => {
        select.blur();
        select.focus();
      });
    return userEvent.selectOptions(select, option);
  },
};

function withoutFocusEvents(action) {
  const stop = (event) => event.stopPropagation();
  const types = document.activeElement?.matches('select') ? ['focusin', 'focusout'] : [];
  for (const type of types) addEventListener(type, stop, true);
  action();
  for (const type of types) removeEventListener(type, stop, true);
}
