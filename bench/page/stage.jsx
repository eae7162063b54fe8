import { Fragment } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

/** Renders at once into a new root, which stays until `clear`, so that memory can be read. */
export function mount({ Provider = Fragment }, children) {
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  window.clear = async () => {
    root.unmount();
    container.remove();
    // So that this tab's painting and tidying do not fall into the next tab's time.
    await nextFrame();
    await new Promise((resolve) => setTimeout(resolve, 60));
  };
  flushSync(() => root.render(<Provider>{children}</Provider>));
  return container;
}

/** Milliseconds for `work`, with the style and layout that it causes. */
export async function timed(work) {
  const start = performance.now();
  await work();
  void document.body.offsetHeight;
  return performance.now() - start;
}

/** Lets the browser run its tasks and frames until `done`. */
export async function until(done, what) {
  const deadline = performance.now() + 60_000;
  while (!done()) {
    check(performance.now() < deadline, `gave up waiting for ${what}`);
    await new Promise((resolve) => scheduler.postTask(resolve, { priority: 'background' }));
  }
}

export function nextFrame() {
  return new Promise((resolve) => requestAnimationFrame(() => scheduler.postTask(resolve)));
}

export function check(condition, problem) {
  if (!condition) throw new Error(`The work was not done: ${problem}`);
}
