import { virtual } from '@guidepup/virtual-screen-reader';
import { fireEvent, render, screen } from '@testing-library/react';
import { useState } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { MessagesProvider, MultiPicker, Picker, VariantField } from 'union-kit';
import { active, field, isOpen, row, rows, sent, typed } from '../../search/lists';
import { watchConsole } from '../../support/console';
import { run, user } from '../../support/user';
import { renderSizes, sizes } from './sizes';

watchConsole();

const people = [
  { value: 1, label: 'Ada', team: { name: 'Maths' } },
  { value: 2, label: 'Bo', team: { name: 'Art' } },
];

test('a closed one renders no list and no options', async () => {
  await renderSizes(Picker, { defaultValue: 'Large' });
  expect(document.forms[0].textContent).toBe('SizeLarge');
  expect(document.querySelectorAll('option, [role=option], [role=listbox]')).toHaveLength(1);
});

test('with no name it has no form entry until it opens, and follows its form all the same', async () => {
  const onChange = vi.fn();
  const props = { name: undefined, defaultValue: 'Large' };
  const { changes, update } = await renderSizes(Picker, props, { onChange });
  await run(() => dispatchEvent(new Event('pageshow')));
  expect([document.querySelector('select'), field().textContent]).toEqual([null, 'Large']);
  await user.keyboard('m{Enter}');
  expect([changes(), onChange.mock.calls.length]).toEqual([['Medium'], 1]);
  await run(() => document.forms[0].reset());
  update({ name: 'size' });
  expect([field().textContent, sent()]).toEqual(['Large', ['Large']]);
});

test('with value={null} it is a menu, which reports each pick and goes on showing its placeholder', async () => {
  const { changes } = await renderSizes(Picker, { value: null, placeholder: <b>Move to…</b> });
  await user.keyboard('m{Enter}m{Enter}');
  expect([changes(), field().textContent]).toEqual([['Medium', 'Medium'], 'Move to…']);
});

test('a clearable one is cleared by its button or its row, and then submits a blank', async () => {
  const { changes } = await renderSizes(Picker, { clearable: true, defaultValue: 'Large' });
  await user.click(screen.getByRole('button', { name: 'Clear' }));
  expect(sent()).toEqual(['']);
  await user.keyboard('{Enter}');
  expect(rows()).toEqual(sizes);
  await user.keyboard('{Enter}{Enter}{End}{Enter}');
  expect([changes(), isOpen()]).toEqual([[null, 'Small', null], false]);
});

test.each(['filter', 'bare'])('a %s one is named by its label alone', async (variant) => {
  await renderSizes(Picker, { variant, defaultValue: 'Large' });
  expect(screen.getByRole('combobox', { name: 'Size' })).toBe(screen.getByLabelText('Size'));
  expect(screen.getByText('Size').hidden).toBe(variant === 'bare');
});

test("renderValue gets an item's own fields, and never a value that has none", async () => {
  const renderValue = ({ team }) => team.name;
  const props = { options: people, renderValue, knownState: { status: 'loading' }, value: 2 };
  const { update } = await renderSizes(Picker, props);
  expect(field()).toHaveTextContent('Art');
  update({ value: 3 });
  expect(field()).toHaveTextContent('Loading…');
});

test("counts are in the rows' names, in the provider's digits", async () => {
  const page = (counts) => (
    <MessagesProvider messages={{ locale: 'de' }}>
      <Picker
        label="Size"
        options={['big', 'none', 'constructor']}
        labels={String}
        counts={counts}
      />
    </MessagesProvider>
  );
  const { rerender } = render(page({ big: 1200, none: 0 }));
  await user.click(field());
  expect(['big 1.200', 'none 0', 'constructor'].map(row)).toEqual(screen.getAllByRole('option'));
  rerender(page((size) => size.length));
  expect(row('constructor 11')).toHaveTextContent('11');
});

test.each([
  [{ status: 'loading' }, 'Loading…'],
  [{ status: 'idle' }, 'Nothing to choose'],
  [{ status: 'success', data: [] }, 'Nothing to choose'],
])('with no search, the state %o says "%s"', async (state, text) => {
  await renderSizes(Picker, { options: [], state });
  await user.click(field());
  expect(screen.getByRole('listbox', { name: text }).firstChild.dataset.text).toBe(text);
});

describe('opening', () => {
  test('onOpenChange hears each opening and closing once, after the pick', async () => {
    const heard = [];
    const hear = (value) => heard.push(value);
    const { update } = await renderSizes(Picker, { onOpenChange: hear, onChange: hear });
    await user.keyboard('m{ArrowDown}{Enter}{Enter}');
    update({ disabled: true });
    expect(heard).toEqual([true, 'Large', false, true, false]);
  });

  test('a parent that keeps open as it is, is asked each time', async () => {
    const onOpenChange = vi.fn();
    const { update } = await renderSizes(Picker, { open: false, onOpenChange });
    await user.keyboard('{Enter}{Enter}');
    expect(isOpen()).toBe(false);
    update({ open: true });
    await user.keyboard('{Escape}{Escape}');
    expect([isOpen(), onOpenChange.mock.calls.flat()]).toEqual([true, [true, true, false, false]]);
  });

  test('a parent that opens it gives it focus, at the choice, and closing drops the text', async () => {
    const props = { open: false, searchable: true, value: 'Large' };
    const { update } = await renderSizes(Picker, props);
    await user.click(screen.getByLabelText('After'));
    update({ open: true });
    expect(active()).toBe('Large');
    fireEvent.change(screen.getByRole('searchbox'), { target: { value: 'sm' } });
    expect(rows()).toEqual(['Small']);
    update({ open: false });
    expect(field()).toHaveFocus();
    update({ open: true });
    expect(typed()).toBe('');
  });

  test('a parent that follows gets the letter that opened it into the search box', async () => {
    function Following(props) {
      const [open, setOpen] = useState(false);
      return <Picker {...props} open={open} onOpenChange={setOpen} searchable />;
    }
    await renderSizes(Following);
    await user.keyboard('me{Enter}');
    expect([sent(), isOpen(), document.activeElement]).toEqual([['Medium'], false, field()]);
  });

  test('one that mounts open stays so under StrictMode', async () => {
    const onOpenChange = vi.fn();
    await renderSizes(Picker, { open: true, onOpenChange, searchable: true });
    expect([isOpen(), onOpenChange.mock.calls]).toEqual([true, []]);
  });
});

describe('MultiPicker', () => {
  test('a pick keeps it open with its text, and typing leads to what can be added', async () => {
    const { changes } = await renderSizes(MultiPicker, {
      searchable: true,
      defaultValue: ['Long'],
    });
    await user.keyboard('lon{Enter}');
    await user.click(row('Long'));
    expect([changes(), typed()]).toEqual([[['Long', 'Long sleeve'], ['Long sleeve']], 'lon']);
  });

  test('the button shows the first labels and how many more, or what renderValue gives', async () => {
    const { update } = await renderSizes(MultiPicker, { value: sizes.toReversed() });
    expect(field().textContent).toBe('Long sleeveLong+3');
    update({ renderValue: (chosen) => `${chosen.length} from ${chosen[0].label}` });
    expect(field().textContent).toBe('5 from Long sleeve');
  });

  test('selectAll adds what is listed and enabled in one change, and then removes just that', async () => {
    const props = {
      selectAll: true,
      searchable: true,
      disabledValues: ['Long'],
      defaultValue: ['Medium'],
    };
    const { changes } = await renderSizes(MultiPicker, props);
    await user.keyboard('l');
    expect([rows()[0], active()]).toEqual(['Select all', 'Large']);
    await user.keyboard('{ArrowUp}{Enter}');
    expect(row('Select all')).toHaveAttribute('aria-selected', 'true');
    await user.keyboard('{Enter}');
    expect(changes()).toEqual([['Medium', 'Large', 'Long sleeve', 'Small'], ['Medium']]);
  });

  test('selectAll stops at max', async () => {
    const { changes } = await renderSizes(MultiPicker, {
      selectAll: true,
      max: 2,
      defaultValue: ['Long'],
    });
    await user.click(field());
    await user.click(row('Select all'));
    await user.click(row('Select all'));
    expect(changes()).toEqual([['Long', 'Small'], []]);
  });

  test("a filter's popup clears it, but for what is locked", async () => {
    const props = { variant: 'filter', defaultValue: ['Small', 'Long'], disabledValues: ['Long'] };
    const { changes } = await renderSizes(MultiPicker, props);
    await user.click(field());
    await user.click(row('Clear'));
    await user.click(field());
    expect([changes(), rows()]).toEqual([[['Long']], sizes]);
  });

  test('chosen members that the options lack are listed first, so they can be removed and put back', async () => {
    const { changes } = await renderSizes(MultiPicker, {
      options: [people[0]],
      knownOptions: [people[1]],
      defaultValue: [2, 9],
      renderOption: ({ team }) => team.name,
    });
    await user.click(field());
    expect(rows()).toEqual(['Art', '9', 'Maths']);
    for (const name of ['Bo', '9', 'Bo']) await user.click(row(name));
    await user.keyboard('{Escape}{Enter}');
    expect([changes(), rows()]).toEqual([
      [[9], [], [2]],
      ['Art', 'Maths'],
    ]);
  });
});

test("it works as VariantField's control", async () => {
  const onChange = vi.fn();
  render(
    <form>
      <VariantField
        label="Payment"
        name="kind"
        by="kind"
        control={Picker}
        defaultValue={{ kind: 'cash' }}
        defaults={{ cash: {}, card: { number: '' } }}
        cases={{ cash: null, card: <input aria-label="Number" /> }}
        onChange={onChange}
      />
    </form>,
  );
  await user.click(field());
  await user.click(row('Card'));
  expect([onChange.mock.calls, sent()]).toEqual([[[{ kind: 'card', number: '' }]], ['card']]);
  await run(() => document.forms[0].reset());
  expect([field().textContent, screen.queryByLabelText('Number')]).toEqual(['Cash', null]);
});

describe('a screen reader', () => {
  async function listen() {
    await virtual.start({ container: document.forms[0] });
    onTestFinished(() => virtual.stop());
    return async (action) => {
      await virtual.clearSpokenPhraseLog();
      await action();
      await run(() => new Promise((resolve) => setTimeout(resolve)));
      return (await virtual.spokenPhraseLog()).join(' | ');
    };
  }

  test('hears the label, the choice, the count of results and the change', async () => {
    await renderSizes(Picker, { searchable: true, defaultValue: 'Large' });
    const hear = await listen();
    const readOn = async () => {
      for (let step = 0; step < 5; step++) await virtual.next();
    };
    expect(await hear(readOn)).toMatch(/combobox, Size.* \| Large/);
    await run(() => field().focus());
    expect(await hear(() => user.keyboard('{Enter}'))).toContain('polite: 5 results');
    expect(await hear(() => user.keyboard('lo'))).toContain('polite: 2 results');
    expect(await hear(() => user.keyboard('{Enter}'))).toContain('polite: Long selected');
  });

  test('hears of each member that comes or goes, and of many only their number', async () => {
    await renderSizes(MultiPicker, { selectAll: true });
    const hear = await listen();
    await user.keyboard('{Enter}');
    expect(await hear(() => user.keyboard('{Enter}'))).toContain('polite: Small added');
    expect(await hear(() => user.keyboard('{Enter}'))).toContain('polite: Small removed');
    expect(await hear(() => user.keyboard('{ArrowUp}{Enter}'))).toContain('polite: Selected: 5');
  });
});
