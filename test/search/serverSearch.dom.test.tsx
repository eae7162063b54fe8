import { act, fireEvent, render, screen } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { Combobox, MultiCombobox } from 'union-kit';
import { watchConsole } from '../support/console';

watchConsole();
beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const [ada, alan, grace] = ['Ada', 'Alan', 'Grace'].map((label, value) => ({ value, label }));
const shows = (data, more) => ({ options: data, state: { status: 'success', data, ...more } });
const bare = (status, more) => ({ options: [], state: { status, ...more } });

const field = () => screen.getByRole('combobox');
const type = (value) => fireEvent.input(field(), { target: { value }, inputType: 'insertText' });
const press = (key) => fireEvent.keyDown(field(), { key });
const wait = (ms) => act(() => void vi.advanceTimersByTime(ms));
const listed = () => screen.queryAllByRole('option').map((option) => option.textContent);
const isBusy = () => screen.getByRole('listbox').hasAttribute('aria-busy');
const active = () => document.querySelector('[data-active]')?.textContent;
const news = () => document.querySelector('[aria-live]').textContent;
const sent = () => new FormData(document.forms[0]).getAll('owner');

describe.each([
  ['Combobox', Combobox, (id) => id, () => field().value],
  [
    'MultiCombobox',
    MultiCombobox,
    (id) => [id],
    () => document.querySelector('.union-chip [id]').textContent,
  ],
])('%s', (_, Control, valueOf, labelShown) => {
  function start(first, fixed) {
    const onSearch = vi.fn();
    const page = (props) => (
      <StrictMode>
        <form>
          <Control
            label="Owner"
            name="owner"
            onSearch={(text) => onSearch(text)}
            {...fixed}
            {...props}
          />
        </form>
      </StrictMode>
    );
    const { rerender, unmount } = render(page(first));
    act(() => field().focus());
    const update = (props) => rerender(page(props));
    return { searches: () => onSearch.mock.calls.flat(), update, unmount };
  }

  test('onSearch gets the text once typing rests, however often the parent renders', () => {
    const { searches, update } = start(shows([ada]), { searchDelay: 100 });
    press('ArrowDown');
    for (const text of ['g', 'gr', 'gra']) {
      type(text);
      wait(99);
    }
    update(shows([ada]));
    expect(searches()).toEqual([]);
    wait(1);
    expect([searches(), listed()]).toEqual([['gra'], ['Ada']]);
  });

  test.each([
    ['a pick', () => fireEvent.click(screen.getByRole('option'))],
    ['Escape', () => press('Escape')],
    ['leaving', () => act(() => field().blur())],
    ['a reset', () => act(() => document.forms[0].reset())],
  ])("%s gives '' at once, and never a label or a late text", (_, drop) => {
    const { searches } = start(shows([ada]));
    type('a');
    wait(200);
    type('ad');
    drop();
    expect(searches()).toEqual(['a', '']);
    wait(5000);
    expect(searches()).toEqual(['a', '']);
  });

  test('results that are behind stay, busy, and Enter does nothing until they have settled', () => {
    const { update } = start(shows([ada, alan]));
    const expectBehind = () => {
      expect(press('Enter')).toBe(false);
      expect([listed(), isBusy(), active(), sent(), news()]).toEqual([
        ['Ada', 'Alan'],
        true,
        undefined,
        [],
        '',
      ]);
    };
    type('gr');
    expectBehind();
    // A poll for the former text, which ends before the search is sent.
    update(shows([ada, alan], { refreshing: true }));
    update(shows([ada, alan]));
    expectBehind();
    wait(300);
    expectBehind();
    update(shows([ada, alan], { refreshing: true }));
    wait(5000);
    expectBehind();
    update(shows([grace]));
    expect([isBusy(), active(), news()]).toEqual([false, 'Grace', '1 result']);
    update(shows([grace], { refreshing: true }));
    expect(isBusy()).toBe(false);
    press('Enter');
    expect(sent()).toEqual(['2']);
  });

  test('an option that the user has moved to can be picked meanwhile', () => {
    start(shows([ada, alan]));
    type('a');
    press('ArrowUp');
    press('Enter');
    expect(sent()).toEqual(['1']);
  });

  test.each([
    ['behind', () => {}],
    [
      'left by a failed search',
      (update) => {
        wait(200);
        update(shows([ada, alan, grace], { refreshing: true }));
        update(shows([ada, alan, grace], { refreshError: { message: 'Down' } }));
      },
    ],
  ])('among results that are %s, the keys reach only those that match the text', (_, goOn) => {
    const { update } = start(shows([ada, alan, grace]));
    type('zoe');
    goOn(update);
    for (const key of ['ArrowDown', 'ArrowUp', 'PageDown']) {
      press(key);
      expect(active()).toBeUndefined();
    }
    fireEvent.mouseMove(screen.getByText('Ada'));
    expect(active()).toBeUndefined();
    type('gr');
    press('ArrowDown');
    press('Enter');
    expect(sent()).toEqual(['2']);
  });

  test('a press picks a result that is behind', () => {
    start(shows([ada]));
    type('zoe');
    fireEvent.click(screen.getByRole('option'));
    expect(sent()).toEqual(['0']);
  });

  describe('with a parent that hears onSearch late', () => {
    function typeTwice(pause = 0) {
      const page = start(shows([grace]));
      type('a');
      wait(200 + pause);
      type('al');
      wait(200);
      return page;
    }

    test.each([
      ['shows that it loads', true, 0],
      ['shows only replies', false, 0],
      ['is silent for longer than the kit waits', true, 600],
    ])("and %s, the former text's reply is still behind", (_, showsLoading, pause) => {
      const { update } = typeTwice(pause);
      if (showsLoading) update(shows([grace], { refreshing: true }));
      update(shows([ada, alan]));
      wait(500);
      press('Enter');
      expect([isBusy(), active(), sent()]).toEqual([true, undefined, []]);
      if (showsLoading) update(shows([ada, alan], { refreshing: true }));
      update(shows([grace, alan]));
      expect([isBusy(), active()]).toEqual([false, 'Grace']);
    });

    test('and drops the former text, a reply counts at once if it matches, and else in the end', () => {
      const { update } = typeTwice();
      update(shows([alan]));
      expect(active()).toBe('Alan');
      for (const text of ['x', 'xy']) {
        type(text);
        wait(200);
      }
      update(shows([grace]));
      expect(active()).toBeUndefined();
      wait(600);
      expect(active()).toBe('Grace');
    });
  });

  test('with a parent that hears at once, any reply counts at once', () => {
    function Page({ reply }) {
      const [text, setText] = useState('');
      const results = reply ? shows(reply) : shows([ada], { refreshing: !!text });
      return <Control label="Owner" onSearch={setText} {...results} />;
    }
    const { rerender } = render(<Page />);
    for (const text of ['h', 'hopper']) {
      type(text);
      wait(200);
    }
    rerender(<Page reply={[grace]} />);
    expect(active()).toBe('Grace');
  });

  test("an editor that unmounts on a pick sends ''", () => {
    const onSearch = vi.fn();
    function Editor() {
      const [done, setDone] = useState(false);
      const props = { label: 'Owner', options: [grace], onSearch };
      return done || <Control {...props} onChange={() => setDone(true)} />;
    }
    render(<Editor />, { wrapper: StrictMode });
    type('gr');
    wait(200);
    fireEvent.click(screen.getByRole('option'));
    expect(onSearch.mock.calls).toEqual([['gr'], ['']]);
  });

  test('unmounting sends nothing where no text was sent, or on another page', () => {
    const untouched = start(shows([ada]));
    untouched.unmount();
    const left = start(shows([ada]));
    type('gr');
    wait(200);
    history.pushState(null, '', '/elsewhere');
    left.unmount();
    history.replaceState(null, '', '/');
    expect([untouched.searches(), left.searches()]).toEqual([[], ['gr']]);
  });

  test('only results that were chosen are remembered, also for a parent that answers late', () => {
    const { update } = start(shows([ada, alan]), { value: null });
    press('ArrowDown');
    fireEvent.click(screen.getByText('Alan'));
    update(shows([grace]));
    update({ ...shows([grace]), value: valueOf(1) });
    expect(labelShown()).toBe('Alan');
    update({ ...shows([grace]), value: valueOf(0) });
    expect(labelShown()).toBe('0');
  });

  test('a reply to a former text does not end the wait for the present one', () => {
    const { update } = start(shows([ada]));
    type('a');
    wait(200);
    update(shows([ada], { refreshing: true }));
    type('ag');
    update(shows([ada, alan]));
    expect([isBusy(), active()]).toEqual([true, undefined]);
  });

  test('results from a cache count at once, and unchanged ones after a moment', () => {
    const { update } = start(shows([ada]));
    type('gr');
    wait(200);
    update(shows([grace]));
    expect(active()).toBe('Grace');
    type('gr ');
    wait(200);
    wait(400);
    expect([isBusy(), active()]).toEqual([false, 'Grace']);
  });

  test('a filter still applies to the results', () => {
    start(shows([ada, grace]), { filter: ({ label }, text) => label.startsWith(text) });
    type('G');
    expect(listed()).toEqual(['Grace']);
  });

  test('with nothing to list, it tells idle, loading and no results apart', () => {
    const { update } = start(bare('idle'), { loadingLabel: 'Suche…' });
    press('ArrowDown');
    expect([screen.queryByRole('listbox'), field().getAttribute('aria-expanded'), news()]).toEqual([
      null,
      'false',
      '',
    ]);
    type('zz');
    wait(200);
    update(bare('loading'));
    expect([screen.getByRole('listbox').getAttribute('aria-label'), news()]).toEqual([
      'Suche…',
      'Suche…',
    ]);
    update(shows([]));
    expect(news()).toBe('No results');
    // The empty results are not those of the empty text.
    press('Escape');
    press('ArrowDown');
    expect(news()).toBe('Suche…');
  });

  test('an error shows its message as text, and a retry only where the state has refetch', () => {
    const refetch = vi.fn();
    const { update } = start(bare('error', { message: '<b>Down</b>' }), { retryLabel: 'Nochmal' });
    press('ArrowDown');
    expect([screen.getByRole('alert').textContent, screen.queryByRole('button'), news()]).toEqual([
      '<b>Down</b>',
      null,
      '',
    ]);
    update(bare('error', { message: 'Down', refetch }));
    fireEvent.click(screen.getByRole('button', { name: 'Nochmal' }));
    expect(refetch.mock.calls).toEqual([[]]);
  });

  test("a failure that leaves a former text's results in a success is an error too", () => {
    const { update } = start(shows([ada]));
    type('gr');
    wait(200);
    update(shows([ada], { refreshing: true }));
    update(shows([ada], { refreshError: { message: 'Down' } }));
    expect([screen.getByRole('alert').textContent, active()]).toEqual(['Down', undefined]);
    press('Enter');
    expect(sent()).toEqual([]);
  });

  test('so is one that comes with no loading before it', () => {
    const { update } = start(shows([ada]));
    const data = [ada];
    update(shows(data));
    type('gr');
    wait(200);
    update(shows(data, { refreshError: { message: 'Down' } }));
    expect([screen.getByRole('alert').textContent, active()]).toEqual(['Down', undefined]);
  });

  test('a poll that fails later leaves the results as they are', () => {
    const { update } = start(shows([ada]));
    type('gr');
    wait(200);
    update(shows([grace]));
    update(shows([grace], { refreshError: { message: 'Down' } }));
    expect([screen.queryByRole('alert'), active()]).toEqual([null, 'Grace']);
  });

  test('state serves without onSearch, for options that load once', () => {
    const { update } = start(bare('loading'), { onSearch: undefined });
    type('gr');
    expect(news()).toBe('Searching…');
    update(shows([ada, grace]));
    expect([listed(), active()]).toEqual([['Grace'], 'Grace']);
  });

  test('a value has its last label in the results, else its known one, else its wire form', () => {
    const { update } = start(shows([ada]), { value: valueOf(2), required: true });
    const held = () => [labelShown(), sent(), document.forms[0].checkValidity()];
    expect(held()).toEqual(['2', ['2'], true]);
    const knownOptions = [{ value: 2, label: 'G. Hopper' }];
    update({ ...shows([ada]), knownOptions });
    press('ArrowDown');
    expect([held(), listed()]).toEqual([['G. Hopper', ['2'], true], ['Ada']]);
    update({ ...shows([grace]), knownOptions });
    update({ ...bare('loading'), knownOptions });
    expect(held()).toEqual(['Grace', ['2'], true]);
  });

  test('a reset returns to a default that the results lack', () => {
    const { update } = start(shows([grace]), { defaultValue: valueOf(2) });
    update(shows([ada]));
    press('ArrowDown');
    fireEvent.click(screen.getByRole('option'));
    act(() => document.forms[0].reset());
    expect([labelShown(), sent()]).toEqual(['Grace', ['2']]);
  });
});

test("a form library's '' is nothing chosen", () => {
  render(
    <form>
      <Combobox label="Owner" name="owner" options={[]} onSearch={() => {}} value="" required />
    </form>,
  );
  expect([sent(), document.forms[0].checkValidity()]).toEqual([[], false]);
});

test('a chip that has left the results is locked for just as long as disabledValues say', () => {
  const page = (options, disabledValues) => (
    <MultiCombobox
      label="Owners"
      defaultValue={[0, 1]}
      onSearch={() => {}}
      {...{ options, disabledValues }}
    />
  );
  const removable = () => screen.queryAllByRole('button').map(({ value }) => value);
  const { rerender } = render(page([ada, { ...alan, disabled: true }], [0]));
  rerender(page([grace], [0]));
  expect(removable()).toEqual([]);
  rerender(page([grace], []));
  expect(removable()).toEqual(['0']);
});
