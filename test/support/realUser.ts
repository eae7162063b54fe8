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
    if (engine !== 'webkit') return selectByScript(select, option);
    // WebKit compares a pick with the choice as of the last focus or press, and WebDriver makes neither.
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

/**
 * Picks an option, given as its element or its value. Playwright does it by script too, but takes
 * half a second over it in Firefox.
 */
function selectByScript(select, wanted) {
  const option = [...select.options].find((each) => each === wanted || each.value === wanted);
  const isShown = select.checkVisibility({ visibilityProperty: true });
  if (!option || !isShown || [select, option].some((each) => each.matches(':disabled'))) {
    throw new Error(`This has no option that a user could pick as ${wanted}: ${select.outerHTML}`);
  }
  select.selectedIndex = option.index;
  select.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  select.dispatchEvent(new Event('change', { bubbles: true }));
}

function withoutFocusEvents(action) {
  const stop = (event) => event.stopPropagation();
  const types = document.activeElement?.matches('select') ? ['focusin', 'focusout'] : [];
  for (const type of types) addEventListener(type, stop, true);
  action();
  for (const type of types) removeEventListener(type, stop, true);
}
