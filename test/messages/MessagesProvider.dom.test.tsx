import { fireEvent, render, screen } from '@testing-library/react';
import fc from 'fast-check';
import { memo } from 'react';
import {
  Combobox,
  ErrorNotice,
  LoadingIndicator,
  MessagesProvider,
  MultiCombobox,
  useErrorText,
} from 'union-kit';
import { ar, de, fr } from 'union-kit/locales';
import { describe, expect, test, vi } from 'vitest';
import { createTranslate } from '../../src/messages/createTranslate';
import { english } from '../../src/messages/english';
import { findProblems } from '../../src/messages/findProblems';
import { watchConsole } from '../support/console';

const takeLogs = watchConsole();

/** The outermost table comes first. */
const under = (tables, children) =>
  tables.reduceRight(
    (inner, messages) => <MessagesProvider messages={messages}>{inner}</MessagesProvider>,
    children,
  );

function listName(tables, length) {
  const options = Array.from({ length }, (_, index) => index);
  const { unmount } = render(under(tables, <Combobox label="#" options={options} />));
  fireEvent.click(screen.getByRole('combobox'));
  const name = screen.getByRole('listbox').getAttribute('aria-label');
  unmount();
  return name;
}

const notices = (
  <>
    <LoadingIndicator />|<ErrorNotice error={{ status: 401 }} onRetry={() => {}} />
  </>
);

test('a provider lays its text over those above it, and follows a change of language', () => {
  const own = { retry: 'Nochmal', loading: undefined };
  const { container, rerender } = render(under([de, own, undefined], notices));
  expect(container.textContent).toBe('Wird geladen…|Sie sind abgemeldet.Nochmal');
  rerender(under([fr, own, undefined], notices));
  expect(container.textContent).toBe('Chargement…|Votre session est fermée.Nochmal');
  rerender(under([undefined, own, undefined], notices));
  expect(container.textContent).toBe('Loading…|You are signed out.Nochmal');
});

test('a closed control follows a change of language, though its props are the same', () => {
  const field = <MultiCombobox label="#" options={['a']} defaultValue={['a']} clearable />;
  const { rerender } = render(under([de], field));
  rerender(under([fr], field));
  const names = screen.getAllByRole('button').map((button) => button.getAttribute('aria-label'));
  expect(names).toEqual(['Retirer a', 'Effacer']);
});

test('props win over the provider', () => {
  const labels = { clearLabel: 'C', removeLabel: () => 'R', resultsLabel: () => 'N' };
  const { container } = render(
    under(
      [de],
      <>
        <LoadingIndicator label="" />
        <ErrorNotice error={{ status: 401 }} message="M" onRetry={() => {}} retryLabel="T" />
        <MultiCombobox
          label="#"
          options={['a']}
          defaultValue={['a']}
          clearable
          {...labels}
          changeLabel={() => 'X'}
        />
      </>,
    ),
  );
  fireEvent.click(screen.getByRole('combobox'));
  const names = [...container.querySelectorAll('[aria-label]')].map((one) =>
    one.getAttribute('aria-label'),
  );
  expect(names).toEqual(['R', 'N', 'C']);
  fireEvent.click(screen.getByRole('button', { name: 'R' }));
  expect(container.textContent).toBe('MT#aNX');
});

test('a table that is written inline renders nothing again, and errorText keeps its identity', () => {
  const rendered = vi.fn();
  const Reader = memo(function Reader() {
    return void rendered(useErrorText());
  });
  const page = () => under([de, { results: { other: '{count}' } }], <Reader />);
  render(page()).rerender(page());
  expect(rendered).toHaveBeenCalledOnce();
});

test("a list counts by Arabic's plural forms", () => {
  expect(
    [0, 1, 2, 5, 11, 100].map((count) => listName([ar], count).replace(/\p{N}+/u, '#')),
  ).toEqual(['لا توجد نتائج', 'نتيجة واحدة', 'نتيجتان', '# نتائج', '# نتيجةً', '# نتيجة']);
});

test.each([[[]], [[de]]])('a label with braces or markup stays text: %#', (tables) => {
  const label = '<img src=x> {label} {count} $& $1';
  const { container } = render(
    under(tables, <MultiCombobox label="#" options={[label]} defaultValue={[label]} />),
  );
  const remove = screen.getByRole('button');
  expect(remove).toHaveAccessibleName(tables.length ? `${label} entfernen` : `Remove ${label}`);
  fireEvent.click(remove);
  expect(container).toHaveTextContent(`${label} ${tables.length ? 'entfernt' : 'removed'}`);
  expect(container.querySelector('img')).toBeNull();
});

describe('a broken table falls back', () => {
  test.each([
    [[{ locale: 'ar', results: { other: '{count}!' } }], 2, /^.!$/, undefined],
    [[de, { results: { one: 'Eins' } }], 2, '2 Ergebnisse', 'plural forms with "other"'],
    [[{ locale: 'ja', results: {} }], 1, '1 result', 'plural forms with "other"'],
    [[de, { noResults: ' ' }], 0, 'Keine Ergebnisse', 'messages.noResults has no text'],
    [[{ results: null }], 2, '2 results', 'messages.results has no text'],
    [[ar, { locale: 'not a tag' }], 2, 'نتيجتان', 'no language tag'],
    [[{ locale: 'zz', results: { one: 'a', other: 'b' } }], 1, 'a', undefined],
    [[{ reslts: 'a' }], 2, '2 results', 'there is no message "reslts"'],
    [['de'], 2, '2 results', "such as de from 'union-kit/locales'"],
    [[null], 2, '2 results', undefined],
    [[{ results: '{label} {total} {' }], 2, '{label} {total} {', undefined],
  ])('%j', (tables, count, name, warning) => {
    expect(listName(tables, count)).toMatch(name);
    expect(takeLogs()).toEqual(warning ? [expect.stringContaining(warning)] : []);
  });

  test('and gives a text for every key, whatever JSON it holds', () => {
    const keys = Object.keys(english);
    const forms = fc.dictionary(fc.constantFrom('one', 'few', 'other'), fc.jsonValue());
    const table = fc.dictionary(
      fc.constantFrom('locale', ...keys),
      fc.oneof(fc.jsonValue(), forms),
    );
    const property = fc.property(fc.array(table, { maxLength: 3 }), fc.nat(), (tables, count) => {
      for (const one of tables) Array.from(findProblems(one));
      const translate = createTranslate(tables);
      for (const key of keys) expect(translate(key, { count, label: 'a' })).toMatch(/\S/);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});
