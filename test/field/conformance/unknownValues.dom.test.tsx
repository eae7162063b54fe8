import { render } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { expect, vi } from 'vitest';
import { describeEnum, match } from 'union-kit';
import { UNKNOWN_VALUES } from '../../support/unknownValues';
import { Size, forEachControl } from './controls';

const Sizes = describeEnum(Size, { s: 'Small', m: { label: 'Medium', tone: 'info' }, l: 'Large' });
const labels = (size) => match(size, { s: () => 'Small', m: () => 'Medium', l: () => 'Large' });

forEachControl(({ test, Field, value, pick, multiple }) => {
  test('a value that is no member breaks nothing, and never reaches a function of members', async () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    const onChange = vi.fn();
    const field = (given) => <Field options={Sizes} {...{ labels, onChange }} value={given} />;
    const { rerender } = render(null);
    for (const unknown of UNKNOWN_VALUES) {
      expect(renderToString(field(value(unknown)))).toContain('union-field');
      rerender(field(value(unknown)));
    }
    rerender(field(value('constructor')));
    expect(onChange).not.toHaveBeenCalled();
    await pick('Medium');
    expect(onChange.mock.calls.map(([next]) => (multiple ? next.toSorted() : next))).toEqual([
      value('constructor', 'm'),
    ]);
  });
});
