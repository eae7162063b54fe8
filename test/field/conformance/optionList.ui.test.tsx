import { render, screen } from '@testing-library/react';
import { expect, vi } from 'vitest';
import { watchConsole } from '../../support/console';
import { run } from '../../support/user';
import { forEachControl } from './controls';

watchConsole();

const sizes = () => [
  { value: 's', label: 'Small', description: null, icon: null, group: null, disabled: null },
  { value: 'm', label: 'Medium', disabled: true },
  { value: 'l', label: 'Large', description: 'Roomy' },
  { value: 's', label: 'Tiny' },
];

forEachControl(({ test, Field, inForm, value, field, shown, pickByScript, expectSize }) => {
  test('onChange gets the value alone, and of two items with one value the first stands', async () => {
    const onChange = vi.fn();
    inForm(<Field options={sizes()} onChange={onChange} />);
    await run(() => pickByScript(field(), 'Small'));
    expect(onChange.mock.calls).toEqual([[value('s')]]);
    expectSize('s');
  });

  test("disabledValues adds to an item's own disabled, which labels leave as it is", async () => {
    inForm(<Field options={sizes()} disabledValues={['l']} labels={{ m: { label: 'Medium' } }} />);
    for (const name of ['Medium', 'Large']) await run(() => pickByScript(field(), name));
    expectSize();
  });

  test("labels win over an item's own label, and leave its icon", () => {
    const options = [{ value: 's', label: 'Small', icon: <i data-testid="icon" /> }];
    inForm(<Field options={options} labels={{ s: 'Klein' }} value={value('s')} />);
    expect(shown()).toEqual(['Klein']);
    expect(screen.getAllByTestId('icon')[0].closest('[aria-hidden=true]')).not.toBeNull();
  });

  test('a list that is built anew renders no option again, until its content changes', () => {
    const Icon = vi.fn(({ colour }) => <i data-colour={colour} />);
    const page = (colour) => (
      <Field
        options={[
          {
            value: 's',
            label: 'Small',
            tags: [{ id: 1 }],
            icon: (
              <b>
                <Icon colour={colour} style={{ top: 0 }} />
              </b>
            ),
          },
        ]}
        defaultValue="s"
        classNames={{ option: 'row' }}
      />
    );
    const { rerender } = render(page('red'));
    Icon.mockClear();
    rerender(page('red'));
    expect(Icon).not.toHaveBeenCalled();
    rerender(page('blue'));
    expect(document.querySelector('i').dataset.colour).toBe('blue');
  });

  test('items that hold a new cycle at each render are taken', () => {
    function page(label) {
      const team = { members: [] };
      team.members.push({ value: 's', label, team }, { value: 'l', label: 'Large', team });
      return <Field options={team.members} defaultValue="s" />;
    }
    const { rerender } = render(page('Small'));
    rerender(page('Small'));
    rerender(page('Klein'));
    expect(shown()).toEqual(['Klein']);
  });
});
