import { commands, server, userEvent } from 'vitest/browser';
import { pointOn } from './gestures';

const engine = server.browser === 'safari' ? 'webkit' : server.browser;

export const realUser = {
  engine,
  // By position, which takes drivers a fraction of the time, and also clicks what is disabled.
  click(element) {
    if (!element.getClientRects().length) {
      throw new Error(`This cannot be clicked, as it is not shown: ${element.outerHTML}`);
    }
    element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    const { x, y, width, height } = element.getBoundingClientRect();
    return clickAt(x + width / 2, y + height / 2);
  },
  clickAt,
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

function clickAt(x, y) {
  // WebDriver counts from inside the test's frame.
  const point = engine === 'webkit' ? { x: Math.round(x), y: Math.round(y) } : pointOn(null, x, y);
  return commands.clickAt(point);
}

function withoutFocusEvents(action) {
  const stop = (event) => event.stopPropagation();
  const types = document.activeElement?.matches('select') ? ['focusin', 'focusout'] : [];
  for (const type of types) addEventListener(type, stop, true);
  action();
  for (const type of types) removeEventListener(type, stop, true);
}
