import { cleanup, render } from '@testing-library/react';
import fc from 'fast-check';
import { StrictMode, version } from 'react';
import { expect } from 'vitest';
import { run } from '../../support/user';
import { watchConsole } from '../../support/console';
import { Step } from '../../support/Step';
import { forEachControl } from './controls';

const takeWarnings = watchConsole();

const MEMBERS = [0, '', false, 'a', 'b'];
const labelOf = (member) => `is ${JSON.stringify(member)}`;
const member = fc.constantFrom(...MEMBERS);
const members = fc.shuffledSubarray(MEMBERS);

const step = fc.oneof(
  { weight: 5, arbitrary: fc.record({ pick: member }) },
  fc.record({ set: fc.record({ value: members }) }),
  fc.record({ set: fc.record({ defaultValue: members }) }),
  fc.record({ set: fc.record({ options: members }) }),
  fc.record({ set: fc.record({ disabledValues: fc.subarray(MEMBERS, { maxLength: 2 }) }) }),
  fc.record({ set: fc.record({ grouped: fc.boolean(), required: fc.boolean() }) }),
  fc.record({
    set: fc.record({ readOnly: fc.constantFrom(false, false, true), obeys: fc.boolean() }),
  }),
  { weight: 2, arbitrary: fc.record({ set: fc.record({ second: fc.boolean() }) }) },
  { weight: 2, arbitrary: fc.record({ set: fc.record({ hidden: fc.boolean() }) }) },
  { weight: 2, arbitrary: fc.constant({ reset: true }) },
  ...(version.startsWith('18') ? [] : [{ weight: 2, arbitrary: fc.constant({ action: true }) }]),
);

forEachControl(
  ({ test, Field, multiple, chips, shown, submitted: submittedAs, form, field, pickByScript }) => {
    // The model holds every value as a list; a single control takes its first item.
    const fit = (list) => (multiple ? list : list.slice(0, 1));
    const asProp = (list) => (multiple ? list : (list[0] ?? null));

    async function check(controlled, start, hidden, steps) {
      const model = {
        hidden,
        options: MEMBERS,
        disabledValues: [],
        value: start,
        defaultValue: start,
        obeys: true,
      };
      let picked;
      let calls = [];
      let sent;
      const state = () => fit(controlled ? model.value : (picked ?? model.defaultValue));
      const visible = () => model.options.filter((option) => state().includes(option));
      const kept = () => (multiple ? state().filter((item) => !model.options.includes(item)) : []);
      const entries = () => (chips ? state() : [...visible(), ...kept()]).map(String);
      const textOf = (item) => (model.options.includes(item) ? labelOf(item) : String(item));

      // Two keyed rows, named by their place: a move renames each to the other's name.
      const names = () => (model.second ? ['row1', 'row0'] : ['row0', 'row1']);
      const submitted = () => submittedAs(names()[0]);
      const rows = () => [
        <Step key="ours" hidden={model.hidden}>
          <Field
            name={names()[0]}
            options={[...model.options]}
            labels={(item) => ({
              label: labelOf(item),
              group: model.grouped && item ? 'Letters' : undefined,
            })}
            disabledValues={model.disabledValues}
            readOnly={model.readOnly}
            required={model.required}
            defaultValue={asProp(model.defaultValue)}
            value={controlled ? asProp(model.value) : undefined}
            onChange={(next) => calls.push(next)}
          />
        </Step>,
        <Field key="neighbour" label="Neighbour" name={names()[1]} defaultValue={asProp(['m'])} />,
      ];
      const page = () => (
        <StrictMode>
          <form
            noValidate
            action={version.startsWith('18') ? undefined : () => (sent = submitted())}
          >
            {model.second ? rows().reverse() : rows()}
          </form>
        </StrictMode>
      );
      const { rerender } = render(page());
      await run(() => {});

      for (const { pick, set, reset, action } of steps) {
        const expectedCalls = [];
        calls = [];
        if (model.options.includes(pick) && !model.hidden) {
          const had = state().includes(pick);
          const toggled = had ? state().filter((item) => item !== pick) : [...state(), pick];
          const inOrder = [...model.options.filter((item) => toggled.includes(item)), ...kept()];
          const next = !multiple ? [pick] : chips ? toggled : inOrder;
          await run(() => pickByScript(field(), labelOf(pick)));
          if (!model.readOnly && !model.disabledValues.includes(pick) && (multiple || !had)) {
            expectedCalls.push(asProp(next));
            picked = next;
            if (model.obeys) model.value = next;
          }
        }
        if (reset) await run(() => form().reset());
        if (action) {
          await run(() => form().requestSubmit());
          expect(sent).toEqual(entries());
        }
        if (reset || action) picked = undefined;
        Object.assign(model, set);
        if (set || (controlled && model.obeys && expectedCalls.length)) rerender(page());

        expect(calls).toEqual(expectedCalls);
        expect(shown()).toEqual((chips ? state() : visible()).map(textOf));
        expect(submitted()).toEqual(entries());
        expect(submittedAs(names()[1])).toEqual(['m']);
        expect(form().checkValidity()).toBe(
          !model.required || !!model.readOnly || entries().length > 0,
        );
      }
    }

    test('screen, state and FormData agree after every step', async () => {
      const property = fc.asyncProperty(
        fc.boolean(),
        members,
        fc.constantFrom(false, false, true),
        fc.array(step, { minLength: 8, maxLength: 20 }),
        check,
      );
      await fc.assert(property.afterEach(cleanup), {
        seed: 20261221,
        numRuns: 12,
      });
      expect(takeWarnings().filter((text) => !text.includes('is not among the options'))).toEqual(
        [],
      );
    }, 120_000);
  },
);
