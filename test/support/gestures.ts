import { expect, onTestFinished } from 'vitest';
import { cdp } from 'vitest/browser';

/** A point on an element or else in the window, as a browser's driver counts it: from outside the test's frame. */
export function pointOn(element, left = 20, top = 20) {
  const frame = window.frameElement.getBoundingClientRect();
  const scale = frame.width / innerWidth;
  const { x, y } = element?.getBoundingClientRect() ?? { x: 0, y: 0 };
  return { x: frame.x + (x + left) * scale, y: frame.y + (y + top) * scale };
}

export function middleOf(element) {
  const { width, height } = element.getBoundingClientRect();
  return pointOn(element, width / 2, height / 2);
}

/** Scrolls down by a real wheel over an element. In Chromium only. */
export async function turnWheel(element, deltaY) {
  const point = pointOn(element);
  await cdp().send('Input.dispatchMouseEvent', { type: 'mouseMoved', ...point });
  await cdp().send('Input.dispatchMouseEvent', { type: 'mouseWheel', ...point, deltaX: 0, deltaY });
}

/** Makes the page a touch screen's for this test, which also makes rows taller. In Chromium only. */
export async function emulateTouch() {
  await cdp().send('Emulation.setTouchEmulationEnabled', { enabled: true });
  onTestFinished(() => cdp().send('Emulation.setTouchEmulationEnabled', { enabled: false }));
  await expect.poll(() => matchMedia('(pointer: coarse)').matches).toBe(true);
}

/** Scrolls down by a finger that starts on an element, after `emulateTouch`. */
export async function dragFinger(element, distance) {
  const { x, y } = pointOn(element);
  const touch = (type, ...touchPoints) =>
    cdp().send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', { x, y });
  for (let moved = 20; moved <= distance; moved += 20)
    await touch('touchMove', { x, y: y - moved });
  await touch('touchEnd');
}

/** Sets a media feature for this test. In Chromium only. */
export async function emulateMedia(name, value) {
  await cdp().send('Emulation.setEmulatedMedia', { features: [{ name, value }] });
  onTestFinished(() => cdp().send('Emulation.setEmulatedMedia', { features: [] }));
}

/** Taps an element with a finger, in the middle or at an offset, after `emulateTouch`. */
export async function tap(element, ...offset) {
  const touchPoints = [offset.length ? pointOn(element, ...offset) : middleOf(element)];
  await cdp().send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
  await cdp().send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}
