import { inject, onTestFinished } from 'vitest';

/** Adds a sheet to the page for one test, after the others or before them. */
export function addSheet(css = inject('builtSheet'), where = 'append') {
  const style = Object.assign(document.createElement('style'), { textContent: css });
  document.head[where](style);
  onTestFinished(() => style.remove());
  return style;
}

/** Keeps a mouse that rests over the page from hovering what a test compares. */
export function ignorePointer() {
  addSheet('body { pointer-events: none }');
}

/** Jumps to the end of every transition. */
export async function settle() {
  await new Promise(requestAnimationFrame);
  for (const animation of document.getAnimations()) {
    if (animation.effect.getComputedTiming().endTime !== Infinity) animation.finish();
  }
}

const LOOKS =
  `color background-color box-shadow opacity font-size font-weight font-family line-height
  border-top-width border-top-style border-top-left-radius outline-style`.split(/\s+/);

/** How each of the kit's elements under `root` looks, and where it is. */
export function looksOf(root) {
  const origin = root.getBoundingClientRect();
  const visible = (element) => getComputedStyle(element).opacity !== '0';
  // The outermost element of Tabs draws nothing, and passes the page's text on to the panels.
  return [...root.querySelectorAll('[class*="union-"]:not(.union-tabs), .union-choices > * > *')]
    .filter(visible)
    .map((element) => {
      const style = getComputedStyle(element);
      const { x, y, width, height } = element.getBoundingClientRect();
      const looks = Object.fromEntries(LOOKS.map((name) => [name, style.getPropertyValue(name)]));
      if (looks['border-top-width'] === '0px') delete looks['border-top-style'];
      else looks['border-top-color'] = style.borderTopColor;
      const box = width
        ? [x - origin.x, y - origin.y, width, height].map((length) => length.toFixed(1))
        : [];
      return { is: element.className, box: box.join(' '), ...looks };
    });
}
