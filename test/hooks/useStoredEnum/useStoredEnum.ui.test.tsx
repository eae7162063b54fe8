import { act, render, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { useStoredEnum } from 'union-kit';

const Size = { Small: 's', Medium: 'm', Large: 'l' } as const;

// Each test has its own key, since what storage refused is remembered until the page goes.
let key;
beforeEach(({ task }) => {
  key = task.id;
  return () => {
    vi.restoreAllMocks();
    localStorage.removeItem(key);
  };
});

function renderSize(fallback = Size.Medium) {
  const { result } = renderHook(() => useStoredEnum(key, Size, fallback), { wrapper: StrictMode });
  return { get: () => result.current[0], set: (next) => act(() => result.current[1](next)) };
}

const announce = (changed, storageArea = localStorage) =>
  act(() => window.dispatchEvent(new StorageEvent('storage', { key: changed, storageArea })));

const refuse = (name) => () => {
  throw new DOMException('Refused', name);
};

test('it gives the fallback, and stores nothing until it is set', () => {
  expect(renderSize().get()).toBe('m');
  expect(localStorage.getItem(key)).toBe(null);
});

test('a stored member of an option list is kept while the list loads, and then appears', () => {
  localStorage.setItem(key, '0');
  const { result, rerender } = renderHook((projects) => useStoredEnum(key, projects, null), {
    initialProps: [],
  });
  expect(result.current[0]).toBe(null);
  rerender([
    { value: 0, label: 'Atlas' },
    { value: 7, label: 'Beacon' },
  ]);
  expect(result.current[0]).toBe(0);
  act(() => result.current[1](7));
  expect([result.current[0], localStorage.getItem(key)]).toEqual([7, '7']);
});

test('components with one key stay in step', () => {
  const [first, second] = [renderSize(), renderSize()];
  first.set('l');
  expect([first.get(), second.get(), localStorage.getItem(key)]).toEqual(['l', 'l', 'l']);
});

test('updaters in one event add up, and the setter is stable', () => {
  const { result } = renderHook(() => useStoredEnum(key, [0, 1, 2], 0));
  const [, set] = result.current;
  act(() => {
    set((step) => step + 1);
    set((step) => step + 1);
  });
  expect(result.current).toEqual([2, set]);
});

test('it follows another tab, which may also clear storage', () => {
  const size = renderSize();
  localStorage.setItem(key, 's');
  announce(key);
  expect(size.get()).toBe('s');
  localStorage.removeItem(key);
  announce(null);
  expect(size.get()).toBe('m');
});

test('it catches up when the page returns from the back/forward cache', () => {
  const size = renderSize();
  localStorage.setItem(key, 's');
  act(() => window.dispatchEvent(new Event('pageshow')));
  expect(size.get()).toBe('s');
});

test('what is no member reads as the fallback and stays, until the source has it', () => {
  localStorage.setItem(key, 'xl');
  const { result, rerender } = renderHook((source) => useStoredEnum(key, source, 's')[0], {
    initialProps: ['s'],
  });
  expect(result.current).toBe('s');
  rerender(['s', 'xl']);
  expect(result.current).toBe('xl');
});

test('it follows a new key', () => {
  localStorage.setItem(key, 'l');
  const { result, rerender } = renderHook((name) => useStoredEnum(name, Size, 'm')[0], {
    initialProps: key,
  });
  expect(result.current).toBe('l');
  rerender(`${key}:other`);
  expect(result.current).toBe('m');
});

test('null removes the key', () => {
  const size = renderSize(null);
  size.set('l');
  size.set(null);
  expect([size.get(), localStorage.getItem(key)]).toEqual([null, null]);
});

test('setting what is no member throws, and loses nothing', () => {
  localStorage.setItem(key, 'l');
  const { result } = renderHook(() => useStoredEnum(key, Size, 'm'));
  expect(() => result.current[1]('xl')).toThrow('expected one of "s", "m", "l", received "xl"');
  expect(localStorage.getItem(key)).toBe('l');
});

test('the server and hydration give the fallback, and the stored member follows', () => {
  localStorage.setItem(key, 'l');
  const Shown = () => useStoredEnum(key, Size, 'm')[0];
  const container = document.createElement('div');
  container.innerHTML = renderToString(<Shown />);
  expect(container.textContent).toBe('m');
  const onRecoverableError = vi.fn();
  render(<Shown />, { container, hydrate: true, onRecoverableError });
  expect(container.textContent).toBe('l');
  expect(onRecoverableError).not.toHaveBeenCalled();
});

describe('where storage fails', () => {
  test('it works in memory while storage is blocked', () => {
    vi.spyOn(globalThis, 'localStorage', 'get').mockImplementation(refuse('SecurityError'));
    renderSize().set('l');
    expect(renderSize().get()).toBe('l');
  });

  test('it works in memory while storage is full, and stores again once it can', () => {
    const size = renderSize();
    size.set('s');
    const setItem = vi
      .spyOn(Storage.prototype, 'setItem')
      .mockImplementation(refuse('QuotaExceededError'));
    size.set('l');
    expect([size.get(), localStorage.getItem(key)]).toEqual(['l', 's']);
    setItem.mockRestore();
    size.set('m');
    expect([size.get(), localStorage.getItem(key)]).toEqual(['m', 'm']);
  });

  test("another tab's later write wins over memory, and its other writes do not", () => {
    const size = renderSize();
    localStorage.setItem(key, 's');
    vi.spyOn(Storage.prototype, 'setItem').mockImplementation(refuse('QuotaExceededError'));
    size.set('l');
    announce('another key');
    announce(key, sessionStorage);
    expect(size.get()).toBe('l');
    announce(key);
    expect(size.get()).toBe('s');
  });
});
