import { beforeEach, expect, vi } from 'vitest';

/** Fails a test that logs a warning or an error, unless it takes them with the returned function. */
export function watchConsole() {
  let messages = [];
  const take = () => messages.splice(0);
  beforeEach(({ onTestFinished }) => {
    messages = [];
    for (const level of ['warn', 'error']) {
      vi.spyOn(console, level).mockImplementation((...parts) => messages.push(parts.join(' ')));
    }
    onTestFinished(() => expect(take()).toEqual([]));
  });
  return take;
}
