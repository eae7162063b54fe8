import { cleanup, render, screen } from '@testing-library/react';
import fc from 'fast-check';
import { StrictMode, version } from 'react';
import { expect } from 'vitest';
import { watchConsole } from '../../support/console';
import { Step } from '../../support/Step';
import { run } from '../../support/user';
import { forEachControl, Size } from './controls';

watchConsole();

const hasActions = !version.startsWith('18');
const place = fc.nat(5);
const size = fc.constantFrom(...Object.keys(Size));

const step = fc.oneof(
  { weight: 4, arbitrary: fc.record({ at: place, pick: size }) },
  { weight: 3, arbitrary: fc.record({ at: place, moveTo: place }) },
  { weight: 2, arbitrary: fc.record({ at: place, hidden: fc.boolean() }) },
  fc.record({ at: place, insert: fc.record({ start: size, hidden: fc.boolean() }) }),
  fc.record({ at: place, remove: fc.constant(true) }),
  fc.record({ prefix: fc.constantFrom('a', 'b') }),
  fc.constant({ reset: true }),
  fc.constant({ action: hasActions }),
);

// Each row of a field array holds a control and a plain <select>, and the same is done to both.
// Nothing here says what is right but the browser.
forEachControl(
  ({ test, Field, multiple, chips, value, submitted, shown, form, field, pickByScript }) => {
    // A plain field knows nothing of the order of picks.
    const alike = (list) => (chips ? list.toSorted() : list);

    function Row({ id, start, hidden, name }) {
      const defaultValue = value(Size[start]);
      return (
        <Step hidden={hidden}>
          <Field label={`Ours ${id}`} name={name} defaultValue={defaultValue} />
          <select aria-label={`Plain ${id}`} name={`plain-${name}`} {...{ multiple, defaultValue }}>
            {Object.entries(Size).map(([label, wire]) => (
              <option key={wire} value={wire}>
                {label}
              </option>
            ))}
          </select>
        </Step>
      );
    }
    const plain = (id) => screen.getByLabelText(`Plain ${id}`);

    async function check(steps) {
      const rows = Object.keys(Size).map((start, id) => ({ id, start }));
      let nextId = rows.length;
      let prefix = 'a';
      const page = () => (
        <StrictMode>
          <form action={hasActions ? () => {} : undefined}>
            {rows.map((row, index) => (
              <Row key={row.id} {...row} name={`${prefix}${index}`} />
            ))}
          </form>
        </StrictMode>
      );
      const { rerender } = render(page());

      for (const {
        at = 0,
        pick,
        moveTo,
        hidden,
        insert,
        remove,
        reset,
        action,
        ...rest
      } of steps) {
        const index = at % rows.length;
        const row = rows[index];
        if (pick && !row.hidden) {
          await run(() => pickByScript(field(`Ours ${row.id}`), pick));
          const option = [...plain(row.id).options].find(({ text }) => text === pick);
          option.selected = !multiple || !option.selected;
        }
        if (reset) await run(() => form().reset());
        if (action) await run(() => form().requestSubmit());
        if (moveTo !== undefined) rows.splice(moveTo % rows.length, 0, ...rows.splice(index, 1));
        if (hidden !== undefined) row.hidden = hidden;
        if (insert) rows.splice(index, 0, { id: nextId++, ...insert });
        if (remove && rows.length > 1) rows.splice(index, 1);
        prefix = rest.prefix ?? prefix;
        rerender(page());

        rows.forEach(({ id }, index) => {
          const chosen = [...plain(id).options].filter(({ selected }) => selected);
          expect(alike(shown(field(`Ours ${id}`)))).toEqual(alike(chosen.map(({ text }) => text)));
          expect(alike(submitted(`${prefix}${index}`))).toEqual(
            alike(submitted(`plain-${prefix}${index}`)),
          );
        });
      }
    }

    test('moved, renamed, hidden and reset, it holds what a plain field beside it does', async () => {
      const property = fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 14 }), check);
      await fc.assert(property.afterEach(cleanup), { seed: 20261221, numRuns: 5 });
    }, 120_000);
  },
);
