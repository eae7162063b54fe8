import { render, screen, waitFor } from '@testing-library/react';
import { StrictMode } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { watchConsole } from '../support/console';
import { deferred } from '../support/deferred';
import { run, user } from '../support/user';
import { active, field, isOpen, listControls, row, rows, sent, shown, typed } from './lists';

watchConsole();

const fruit = ['Apple', 'Apricot', 'Açaí'];
const itemOf = (label) => ({ value: label.toLowerCase(), label });

describe.each(listControls)('$name', ({ Control, multiple, picker }) => {
  const value = (...members) => (multiple ? members : members.at(-1));
  const held = (...members) => [value(...members)].flat();

  async function open(props) {
    const page = (more) => (
      <StrictMode>
        <form>
          <Control
            label="Fruit"
            name="fruit"
            options={fruit}
            {...(picker && { searchable: true })}
            {...props}
            {...more}
          />
        </form>
      </StrictMode>
    );
    const { rerender, unmount } = render(page());
    await user.click(field());
    return { update: (more) => rerender(page(more)), unmount };
  }

  describe('actions', () => {
    test('keys reach one after the options; it gets the text, closes the list and is no value', async () => {
      const [onSelect, onChange] = [vi.fn(() => document.activeElement), vi.fn()];
      await open({ actions: [{ label: 'Import…', icon: '+', onSelect }], onChange });
      await user.keyboard('apple{ArrowDown}');
      expect([rows(), active()]).toEqual([['Apple', '+Import…'], '+Import…']);
      expect(row('Import…')).toHaveAttribute('aria-selected', 'false');
      await user.keyboard('{Enter}');
      expect([onSelect.mock.calls, onChange.mock.calls]).toEqual([[['apple']], []]);
      // A dialog that it opens comes back to the control.
      expect([isOpen(), sent(), onSelect.mock.results[0].value]).toEqual([false, [], field()]);
    });

    test('none becomes active by itself, also as the only row', async () => {
      const onSelect = vi.fn();
      await open({ actions: [{ label: 'zz top', onSelect }] });
      await user.keyboard('zz');
      expect([rows(), active()]).toEqual([['zz top'], undefined]);
      await user.keyboard('{Enter}');
      expect(onSelect).not.toHaveBeenCalled();
    });
  });

  describe('onCreate', () => {
    test('its row is there while no option or chosen member has the label', async () => {
      await open({ onCreate: itemOf, knownOptions: [itemOf('Fig')], defaultValue: value('fig') });
      const offers = [];
      for (const text of [' ', 'ap', ' APPLE ', 'fig', 'acai', ' <b> ']) {
        await run(() => document.activeElement.select());
        await user.keyboard(text === ' ' ? 'x{Backspace}' : text);
        offers.push(rows().find((each) => each.startsWith('Create')));
      }
      expect(offers).toEqual([
        undefined,
        'Create “ap”',
        undefined,
        undefined,
        'Create “acai”',
        'Create “<b>”',
      ]);
    });

    test('a match goes before it, and what it gives is picked and keeps its label', async () => {
      const onChange = vi.fn();
      await open({ onCreate: (text) => ({ value: 0, label: text }), onChange });
      await user.keyboard('Ap');
      expect(active()).toBe('Apple');
      await user.keyboard('e {Enter}');
      expect([onChange.mock.calls, sent(), shown()]).toEqual([[[value(0)]], ['0'], 'Ape']);
      expect(isOpen()).toBe(!!multiple);
    });

    test('until it settles the row is busy, and Enter does nothing', async () => {
      const answer = deferred();
      const onCreate = vi.fn((text) => answer.promise.then(() => itemOf(text)));
      await open({ onCreate, defaultValue: value('Apple') });
      await user.keyboard('Fig{Enter}{Enter}');
      expect(row('Create “Fig”')).toHaveAttribute('aria-busy', 'true');
      expect([onCreate.mock.calls, sent(), typed()]).toEqual([[['Fig']], ['Apple'], 'Fig']);
      await run(answer.resolve);
      if (multiple) await user.keyboard('{Enter}');
      expect(sent()).toEqual(held('Apple', 'fig'));
    });

    test('undefined picks nothing, and closes the list only where it comes at once', async () => {
      const { update } = await open({ onCreate: async () => {} });
      await user.keyboard('Fig{Enter}');
      expect([sent(), typed(), active()]).toEqual([[], 'Fig', 'Create “Fig”']);
      update({ onCreate() {} });
      await user.keyboard('{Enter}');
      expect([sent(), isOpen()]).toEqual([[], false]);
    });

    test.each([
      [new Error('Too sour.'), 'Too sour.'],
      [{ status: 'error', message: 'Too sweet.' }, 'Too sweet.'],
      [Object.assign(new Error('POST /api/fruit'), { digest: '1' }), 'Something went wrong.'],
      [undefined, 'Something went wrong.'],
    ])('a rejection shows until the text changes: %s', async (reason, words) => {
      await open({ onCreate: () => Promise.reject(reason) });
      await user.keyboard('Fig{Enter}');
      expect([screen.getByRole('alert').textContent, typed()]).toEqual([words, 'Fig']);
      await user.keyboard('s');
      expect(screen.queryByRole('alert')).toBeNull();
    });

    test('text that is typed meanwhile stays', async () => {
      const answer = deferred();
      await open({ onCreate: (text) => answer.promise.then(() => itemOf(text)) });
      await user.keyboard('Fig{Enter}s');
      await run(answer.resolve);
      expect([sent(), typed(), isOpen()]).toEqual([['fig'], 'Figs', true]);
    });

    for (const [what, moveOn, left] of [
      ['a reset', () => run(() => document.forms[0].reset()), []],
      ["another record's value", ({ update }) => update({ value: value('Apple') }), ['Apple']],
      [
        'being disabled',
        ({ update }) => user.keyboard('{Escape}').then(() => update({ disabled: true })),
        [],
      ],
      [
        'a later pick',
        () => user.keyboard('{Escape}{ArrowDown}{Enter}'),
        multiple ? ['Apple', 'fig'] : ['Apple'],
      ],
    ]) {
      test(`one that ends after ${what} leaves [${left}]`, async () => {
        const [answer, onChange] = [deferred(), vi.fn()];
        const page = await open({
          onCreate: (text) => answer.promise.then(() => itemOf(text)),
          onChange,
        });
        await user.keyboard('Fig{Enter}');
        await moveOn(page);
        await run(answer.resolve);
        expect(sent()).toEqual(left);
        expect(onChange.mock.calls.flat(2).includes('fig')).toBe(left.includes('fig'));
      });
    }

    test('one that ends after the control has gone tells nobody', async () => {
      const [answer, onChange] = [deferred(), vi.fn()];
      const { unmount } = await open({
        onCreate: (text) => answer.promise.then(() => itemOf(text)),
        onChange,
      });
      await user.keyboard('Fig{Enter}');
      unmount();
      await run(answer.resolve);
      expect(onChange).not.toHaveBeenCalled();
    });

    if (multiple) {
      test('at max there is nothing to create', async () => {
        await open({ onCreate: itemOf, max: 1, defaultValue: ['Apple'] });
        await user.keyboard('Fig');
        expect(rows()).toEqual([]);
      });
    }
  });

  test('while knownState loads, a value shows as loading and is submitted', async () => {
    const { update } = await open({ value: value(7), knownState: { status: 'loading' } });
    await user.keyboard('{Escape}');
    expect([shown(), sent()]).toEqual(['Loading…', ['7']]);
    update({ knownState: { status: 'success' }, knownOptions: [{ value: 7, label: 'Fig' }] });
    expect(shown()).toBe('Fig');
    update({ knownState: { status: 'error', message: 'Gone' } });
    expect([shown(), sent()]).toEqual(['7', ['7']]);
  });

  if (multiple) {
    test('a label that comes after a further pick still shows', async () => {
      const props = { defaultValue: [7], onSearch() {}, knownState: { status: 'loading' } };
      const { update } = await open(props);
      await user.click(row('Apple'));
      update({ knownState: { status: 'success' }, knownOptions: [{ value: 7, label: 'Fig' }] });
      expect(shown()).toBe('Fig,Apple');
    });
  }

  describe('pages', () => {
    const pages = (loadMore, more) => ({
      status: 'success',
      data: [],
      hasMore: true,
      loadMore,
      ...more,
    });

    test('a value that no loaded page has is submitted', async () => {
      const { update } = await open({ value: value(7), state: pages(() => deferred().promise) });
      expect(sent()).toEqual(['7']);
      update({ options: [], state: { status: 'loading' } });
      expect(sent()).toEqual(['7']);
    });

    test('Down waits at the last option for a page, and Up reaches the actions', async () => {
      const loadMore = vi.fn(() => deferred().promise);
      await open({ state: pages(loadMore), actions: [{ label: 'Import…', onSelect() {} }] });
      await waitFor(() => expect(loadMore).toHaveBeenCalledOnce());
      await user.keyboard('{ArrowDown}'.repeat(5));
      expect([active(), row('Apple').getAttribute('aria-setsize')]).toEqual(['Açaí', '-1']);
      await user.keyboard('{ArrowUp}'.repeat(3) + '{ArrowDown}');
      expect([active(), loadMore.mock.calls.length]).toEqual(['Import…', 1]);
    });

    test('a search in the page stops at a page that adds no match', async () => {
      const loadMore = vi.fn();
      const { update } = await open({ state: pages(loadMore, { refreshing: true }) });
      await user.keyboard('fig');
      update({ state: pages(loadMore) });
      await screen.findByText('Load more');
      update({ state: pages(loadMore), options: [...fruit, 'Pear'] });
      await user.keyboard('{ArrowDown}');
      expect([active(), loadMore.mock.calls.length]).toEqual(['Load more', 1]);
    });
  });
});
