import { fireEvent, render, screen } from '@testing-library/react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { Match } from 'union-kit';

const circle = { kind: 'circle', radius: 5 };

test.each([
  ['a node', <Match value={0} cases={{ 0: <b>Fri</b>, 1: 'Sat' }} />, '<b>Fri</b>'],
  ['a function', <Match value={false} cases={{ false: (v) => typeof v }} />, 'boolean'],
  ['a variant', <Match value={circle} by="kind" cases={{ circle: (c) => c.radius }} />, '5'],
  ['a null case', <Match value="s" cases={{ s: null }} otherwise="other" />, ''],
  ['otherwise', <Match value={circle} by="kind" cases={{}} otherwise={(c) => c.radius} />, '5'],
  ['an otherwise of undefined', <Match value="toString" cases={{}} otherwise={undefined} />, ''],
  ['unknown', <Match value="constructor" cases={{ s: null }} unknown="?" />, '?'],
  [
    'an unknown variant',
    <Match value={circle} by="kind" cases={{}} unknown={(c) => c.kind} />,
    'circle',
  ],
  ['an unknown of null', <Match value={Object.create(null)} cases={{}} unknown={null} />, ''],
  ['a case before unknown', <Match value="s" cases={{ s: undefined }} unknown="?" />, ''],
  ['otherwise before unknown', <Match value="m" cases={{}} otherwise="rest" unknown="?" />, 'rest'],
  ['a tag at index 0', <Match value={['ok', 7]} by={0} cases={{ ok: ([, n]) => n }} />, '7'],
])('renders %s, with no element of its own', (_, element, markup) => {
  expect(renderToStaticMarkup(element)).toBe(markup);
});

test('uses no hook, as a Server Component may not', () => {
  expect(renderToStaticMarkup(Match({ value: 's', cases: { s: 'Small' } }))).toBe('Small');
});

test('throws for a value with no case', () => {
  expect(() => renderToStaticMarkup(<Match value="xl" cases={{ s: null, m: null }} />)).toThrow(
    'no case for "xl" among s, m',
  );
  expect(() => renderToStaticMarkup(<Match value="xl" cases={{}} />)).toThrow('pass `unknown`');
});

test.each([
  ['strings', 'edit', 'create'],
  ['symbols with one description', Symbol(), Symbol()],
])('a case keeps its state, and shares none with another: %s', (_, first, second) => {
  const view = (value) => (
    <Match value={value} cases={{ [first]: <input />, [second]: <input /> }} />
  );
  const { rerender } = render(view(first));
  fireEvent.change(screen.getByRole('textbox'), { target: { value: 'typed' } });
  rerender(view(first));
  expect(screen.getByRole('textbox')).toHaveValue('typed');
  rerender(view(second));
  expect(screen.getByRole('textbox')).toHaveValue('');
});
