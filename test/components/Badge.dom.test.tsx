import { render } from '@testing-library/react';
import { createRef } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { Badge, describeEnum } from 'union-kit';

const Status = describeEnum(['queued', 'failed'], {
  queued: 'Waiting',
  failed: { label: 'Failed', tone: 'danger', icon: <svg /> },
});

const badge = (props) => render(<Badge options={Status} {...props} />).container.firstChild;

function textAndTone(props) {
  const { textContent, dataset } = badge(props);
  return [textContent, dataset.tone];
}

test("is a span with the member's label and tone, and an icon that is not read out", () => {
  const span = badge({ value: 'failed' });
  expect([span.tagName, span.textContent]).toEqual(['SPAN', 'Failed']);
  expect({ ...span.dataset }).toEqual({ tone: 'danger', variant: 'soft', size: 'md' });
  expect(span.querySelector('[aria-hidden=true] > svg')).not.toBeNull();
});

test.each([
  ['a member with no tone', { value: 'queued' }, 'Waiting', 'neutral'],
  ['a plain enum', { options: { InReview: 0 }, value: 0 }, 'In Review', 'neutral'],
  ['false', { options: { No: false }, value: false }, 'No', 'neutral'],
  ['a translation', { value: 'failed', labels: { failed: 'Fehler' } }, 'Fehler', 'danger'],
  [
    'a tone in labels',
    { value: 'failed', labels: () => ({ label: 'F', tone: 'info' }) },
    'F',
    'info',
  ],
  [
    "an app's own tone",
    { options: [{ value: 1, label: 'Red', tone: 'warm' }], value: 1 },
    'Red',
    'neutral',
  ],
])('shows %s', (_, props, ...expected) => {
  expect(textAndTone(props)).toEqual(expected);
});

test.each([
  ['archived', 'archived'],
  ['constructor', 'constructor'],
  ['<b>new</b>', '<b>new</b>'],
  [0, '0'],
  [false, 'false'],
  [Object.assign(Object.create(null), { code: 1 }), '{"code":1}'],
])('shows %o, which is no member, as text in neutral', (value, text) => {
  const labels = () => expect.unreachable('labels is for members');
  expect(textAndTone({ value, labels })).toEqual([text, 'neutral']);
});

test.each([null, undefined])('shows nothing for %o', (value) => {
  expect(renderToStaticMarkup(<Badge options={Status} value={value} />)).toBe('');
});

test('passes on its ref, a class and any attribute', () => {
  const ref = createRef();
  const span = badge({ value: 'queued', ref, className: 'mine', title: 'Status' });
  expect([ref.current, span.className, span.title]).toEqual([span, 'union-badge mine', 'Status']);
});
