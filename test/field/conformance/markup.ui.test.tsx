import { virtual } from '@guidepup/virtual-screen-reader';
import { screen } from '@testing-library/react';
import axe from 'axe-core';
import { expect, onTestFinished, vi } from 'vitest';
import { watchConsole } from '../../support/console';
import { engine, run, user } from '../../support/user';
import { controls, forEachControl } from './controls';

watchConsole();

const options = [
  { value: 's', label: 'Small', description: null, key: 'S-1', wire: 'copper', item: 1 },
  { value: 'l', label: 'Large', description: 'Roomy', icon: '👕', disabled: true, key: 'L-1' },
];

forEachControl(
  ({ test, Field, inForm, value, form, field, tag, list, multiple, chips, expectSize }) => {
    const memberRole = tag === 'FIELDSET' ? (multiple ? 'checkbox' : 'radio') : 'option';
    const open = () => list?.isOwn && user.click(field());

    test('classNames are added to its parts, and reach no element as a prop', async () => {
      const parts = ['label', 'description', 'error', 'control', 'option', 'list', 'chip'];
      const classNames = Object.fromEntries(parts.map((part) => [part, `my-${part} mine`]));
      inForm(<Field classNames={classNames} description="Fit" error="No" value={value('s')} />);
      await open();
      const kitClass = (part) =>
        [...form().querySelectorAll(`.my-${part}.mine`)].map(({ classList }) => classList[0]);
      expect(parts.map((part) => kitClass(part).length)).toEqual([
        1,
        1,
        1,
        1,
        3,
        +!!list?.isOwn,
        +!!chips,
      ]);
      expect(['label', 'description', 'error', 'control'].flatMap(kitClass)).toEqual([
        'union-label',
        'union-description',
        'union-error',
        tag === 'FIELDSET' ? 'union-choices' : 'union-select',
      ]);
    });

    if (tag === 'SELECT') return;

    test("renderOption gets the item's own fields and its state, and replaces what is shown", async () => {
      const renderOption = vi.fn(({ key }) => <b>{key}</b>);
      inForm(<Field {...{ options, renderOption }} labels={{ s: 'Klein' }} value={value('s')} />);
      await open();
      expect(
        ['s', 'l'].map((size) => renderOption.mock.calls.findLast(([each]) => each.value === size)),
      ).toEqual([
        [
          { ...options[0], label: 'Klein', description: undefined, disabled: false },
          { selected: true, disabled: false },
        ],
        [options[1], { selected: false, disabled: true }],
      ]);
      expect(screen.getByText('L-1')).toBeVisible();
      expect(screen.getByText('Roomy')).not.toBeVisible();
      expect([screen.queryByText('Large'), screen.queryByText('👕')]).toEqual([null, null]);
    });

    test('a press on own markup picks, and the markup follows the choice and the closure', async () => {
      const page = (mark) => (
        <Field
          renderOption={({ value }, { selected }) => <b>{value + (selected ? mark : '')}</b>}
        />
      );
      const { update } = inForm(page('!'));
      await open();
      await user.click(screen.getByText('l'));
      expect(new FormData(form()).getAll('size')).toEqual(['l']);
      if (!chips) await open();
      expect(screen.getByText('l!')).toBeVisible();
      update(page('?'));
      expect(screen.getByText('l?')).toBeVisible();
      if (list?.isOwn) expectSize('l');
    });

    test('a screen reader hears of each member what it hears without own markup', async () => {
      async function listen() {
        await virtual.start({ container: form() });
        for (
          let step = 0;
          step < 40 && (await virtual.lastSpokenPhrase()) !== 'button, Send';
          step++
        )
          await virtual.next();
        const spoken = await virtual.spokenPhraseLog();
        await virtual.stop();
        return spoken.filter((phrase) => phrase.startsWith(`${memberRole}, `));
      }
      onTestFinished(() => virtual.stop().catch(() => {}));
      const { update } = inForm(<Field options={options} value={value('s')} />);
      await open();
      const plain = await listen();
      expect(plain).toEqual([
        expect.stringContaining('Small'),
        expect.stringMatching(/Large, Roomy.*disabled/),
      ]);
      update(
        <Field options={options} value={value('s')} renderOption={({ key }) => <b>{key}</b>} />,
      );
      expect(await listen()).toEqual(plain);
    });

    // Under jsdom, axe asks for a canvas.
    if (engine === 'jsdom') return;

    test('axe finds nothing wrong with markup that has no text', async () => {
      inForm(
        <Field
          options={options}
          value={value('s')}
          renderOption={() => <svg width="20" height="20" />}
        />,
      );
      await open();
      let results;
      await run(() => (results = axe.run(form())));
      expect((await results).violations.map(({ id }) => id)).toEqual([]);
    });
  },
  controls,
);
