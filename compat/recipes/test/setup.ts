import { cleanup, configure } from '@testing-library/react';
import { afterEach, beforeEach, expect, vi } from 'vitest';

configure({ asyncUtilTimeout: 15_000 });

// React and the kit report their misuse on the console, and a recipe must cause none.
const complain = vi.fn();

beforeEach(() => {
  complain.mockClear();
  vi.spyOn(console, 'warn').mockImplementation(complain);
  vi.spyOn(console, 'error').mockImplementation(complain);
});

afterEach(() => {
  cleanup();
  expect(complain.mock.calls).toEqual([]);
});
