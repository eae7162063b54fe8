import { render, screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { Combobox } from 'union-kit';
import { watchConsole } from '../support/console';
import { addSheet, ignorePointer, settle } from '../support/sheets';
import { run, user } from '../support/user';

watchConsole();

const numbers = (length) => Array.from({ length }, (_, index) => index + 1);
const list = () => screen.getByRole('listbox');
const box = (element) => element.getBoundingClientRect();
const rows = () => [...list().querySelectorAll('.union-option, .union-heading')];
const inView = () =>
  rows().filter((row) => box(row).bottom > box(list()).top && box(row).top < box(list()).bottom);
const places = () => inView().flatMap((row) => Number(row.getAttribute('aria-posinset')) || []);

const uneven = (n) => ({
  label: `No. ${n}`,
  group: `From ${n - (n % 40)}`,
  description: n % 7 < 3 ? 'A line that wraps and wraps. '.repeat(n % 4) : undefined,
});

async function open(props) {
  ignorePointer();
  render(<Combobox label="Number" style={{ width: 240 }} {...props} />);
  await run(() => screen.getByRole('combobox').focus());
  await user.keyboard('{ArrowDown}');
  await settle();
}

async function scrollTo(top) {
  const scrolled = new Promise((resolve) =>
    list().addEventListener('scroll', resolve, { once: true }),
  );
  list().scrollTop = top;
  await scrolled;
  await settle();
}

/** The view is filled with rows that touch and follow each other, and few others are rendered. */
function expectFilled() {
  const edges = inView().map(box);
  expect(edges[0].top).toBeLessThan(box(list()).top + 8);
  expect(edges.at(-1).bottom).toBeGreaterThan(box(list()).bottom - 8);
  edges.slice(1).forEach(({ top }, index) => expect(top).toBeCloseTo(edges[index].bottom, 0));
  expect(places()).toEqual(places().map((_, index) => places()[0] + index));
  expect(rows().length).toBeLessThan(50);
}

describe.each([
  ['even rows', undefined, true],
  ['uneven rows', uneven, true],
  ['uneven rows and no sheet', uneven, false],
])('with %s', (_, labels, styled) => {
  test.each([90, -90])('each scroll of %i px moves the rows by just that', async (step) => {
    if (styled) addSheet();
    await open({ options: numbers(5000), labels, defaultValue: 2500 });
    for (let turn = 0; turn < 15; turn++) {
      const row = inView().at(step > 0 ? -1 : 0);
      const before = box(row).top;
      await scrollTo(list().scrollTop + step);
      expect(Math.abs(before - box(row).top - step)).toBeLessThanOrEqual(2);
      expectFilled();
    }
  });

  test('the scrollbar reaches the middle and both ends of 100,000', async () => {
    if (styled) addSheet();
    await open({ options: numbers(100_000), labels });
    await scrollTo(list().scrollHeight / 2);
    expectFilled();
    expect(Math.abs(places()[0] - 50_000)).toBeLessThan(100);
    await scrollTo(list().scrollHeight);
    expectFilled();
    expect(places().at(-1)).toBe(100_000);
    // The active option stays for a screen reader, however far away.
    expect(list().querySelector('[data-active]')).toHaveAttribute('aria-posinset', '1');
    await scrollTo(0);
    expectFilled();
    expect(places()[0]).toBe(1);
  });
});

test('fewer results, from far down the list, start at the top', async () => {
  addSheet();
  await open({ options: numbers(10_000), labels: uneven, defaultValue: 9000 });
  await run(() => screen.getByRole('combobox').select());
  await user.keyboard('77');
  await settle();
  expectFilled();
  expect(places()[0]).toBe(1);
});
