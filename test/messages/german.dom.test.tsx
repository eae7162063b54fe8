import { render, screen } from '@testing-library/react';
import {
  Combobox,
  ErrorNotice,
  LoadingIndicator,
  MessagesProvider,
  MultiCombobox,
  MultiPicker,
  Picker,
  VariantField,
  fromSwr,
} from 'union-kit';
import { de } from 'union-kit/locales';
import { expect, onTestFinished, test } from 'vitest';
import { controls } from '../field/conformance/controls';
import { user } from '../support/user';

// All of the app's own text is digits, so every letter on the page is the kit's.
const SPOKEN = [
  'aria-label',
  'aria-description',
  'aria-roledescription',
  'aria-valuetext',
  'title',
  'placeholder',
  'alt',
  'label',
];
const options = ['11', '12', '2'];

/** Renders in German, and gives a function that lists every phrase that has been there since. */
function inGerman(children) {
  const phrases = new Set();
  function collect() {
    for (const element of document.body.querySelectorAll(':not(textarea)')) {
      const texts = [...element.childNodes].map((node) => node.nodeValue);
      for (const text of [...texts, ...SPOKEN.map((name) => element.getAttribute(name))]) {
        if (/\p{L}/u.test(text ?? '')) phrases.add(text);
      }
    }
  }
  const observer = new MutationObserver(collect);
  observer.observe(document.body, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  });
  onTestFinished(() => observer.disconnect());
  render(<MessagesProvider messages={de}>{children}</MessagesProvider>);
  return () => (collect(), [...phrases].sort());
}

const ofList = ['1 Ergebnis', '2 Ergebnisse', '3 Ergebnisse', 'Keine Ergebnisse', 'Leeren'];
const expected = {
  Combobox: ofList,
  MultiCombobox: [...ofList, '11 entfernen', '11 entfernt', '11 hinzugefügt'],
  Picker: ['3 Ergebnisse', '11 ausgewählt'],
  MultiPicker: ['3 Ergebnisse', '11 hinzugefügt'],
};

test.each(controls)('$name says nothing in English', async ({ name, Control, pick }) => {
  const clearable = /Select|Combobox/.test(name) ? { clearable: true } : {};
  const said = inGerman(<Control label="0" options={options} required {...clearable} />);
  const field = screen.getByLabelText('0');
  await pick(field, '11');
  if (name.endsWith('Combobox')) {
    await user.click(screen.getByRole('button', { name: 'Leeren' }));
    for (const key of '129') await user.keyboard(key);
  }
  expect(said()).toEqual((expected[name] ?? []).sort());
});

test.each([
  [Picker, ['11 ausgewählt', '11 entfernt']],
  [MultiPicker, ['11 hinzugefügt', '11 entfernt', 'Alle auswählen']],
])('nor does a picker that searches, pages and creates: %#', async (Control, own) => {
  const said = inGerman(
    <Control
      label="0"
      options={['11']}
      state={{
        status: 'success',
        data: [],
        hasMore: true,
        loadMore: () => new Promise((end) => setTimeout(end)),
      }}
      onCreate={() => Promise.reject(new TypeError('x is not a function'))}
      clearable
      {...(Control === MultiPicker && { selectAll: true })}
    />,
  );
  await user.click(screen.getByLabelText('0'));
  await screen.findByText('Mehr laden');
  await user.click(screen.getByRole('option', { name: '11' }));
  await user.click(screen.getByRole('button', { name: 'Leeren' }));
  await user.keyboard('9{Enter}');
  await screen.findByRole('alert');
  expect(said()).toEqual(
    [
      ...['Suchen', '1 Ergebnis', 'Keine Ergebnisse', 'Wird geladen…', 'Mehr laden', 'Leeren'],
      ...['„9“ erstellen', de.unknownError, ...own],
    ].sort(),
  );
});

test('nor does VariantField', () => {
  const said = inGerman(
    <VariantField
      label="0"
      by="kind"
      defaultValue={{ kind: 1 }}
      defaults={{ 1: {}, 2: {} }}
      cases={{ 1: null, 2: null }}
    />,
  );
  expect(said()).toEqual([]);
});

const failures = [
  [new TypeError('Failed to fetch'), de.networkError],
  [{ name: 'TimeoutError' }, de.timeoutError],
  [{ status: 401, body: { message: 'Unauthorized' } }, de.unauthorizedError],
  [{ status: 403 }, de.forbiddenError],
  [{ status: 404, body: { message: 'Cannot GET /api/nope' } }, de.notFoundError],
  [{ status: 429 }, de.rateLimitError],
  [{ status: 500, body: { message: 'The database is down' } }, de.unknownError],
  [{ status: 409, body: { message: 'Gesperrt' } }, 'Gesperrt'],
];
const failed = (error) => fromSwr({ error, mutate: async () => {} });

test.each(failures)('nor does a notice of %o', (error, text) => {
  const said = inGerman(<ErrorNotice error={failed(error)} onRetry={() => {}} />);
  expect(said()).toEqual([text, 'Erneut versuchen'].sort());
});

test('nor does the loading indicator', () => {
  expect(inGerman(<LoadingIndicator />)()).toEqual(['Wird geladen…']);
});

test.each(
  [Combobox, MultiCombobox].flatMap((Control) => [
    [{ status: 'loading' }, ['Wird gesucht…'], Control],
    [{ status: 'error', message: 'Zu' }, ['Zu', 'Keine Ergebnisse'], Control],
    [
      { ...failed({ status: 500 }), message: 'Zu' },
      ['Zu', 'Erneut versuchen', 'Keine Ergebnisse'],
      Control,
    ],
    ...failures.map(([error, text]) => [
      failed(error),
      [text, 'Erneut versuchen', 'Keine Ergebnisse'],
      Control,
    ]),
  ]),
)('nor does a list that waits or has failed: %#', async (state, phrases, Control) => {
  const said = inGerman(<Control label="0" options={[]} state={state} />);
  await user.click(screen.getByRole('combobox'));
  expect(said()).toEqual(phrases.sort());
});
