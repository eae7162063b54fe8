import fc from 'fast-check';
import { expect, test } from 'vitest';
import { activeOption, CLOSED, queryOf, reduceList } from '../../src/listbox/listState';
import { inGroupOrder } from '../../src/options/groupOptions';
import { search } from '../../src/options/search';

// Two labels are alike, and one is the start of another.
const LABELS = ['Reading', 'Real estate', 'Art', 'Arts', 'Law', 'Law'];
const place = fc.nat(LABELS.length - 1);

const options = fc.shuffledSubarray([...LABELS.keys()]).chain((places) =>
  fc.tuple(
    ...places.map((value) =>
      fc.record({
        value: fc.constant(value),
        wire: fc.constant(String(value)),
        label: fc.constant(LABELS[value]),
        disabled: fc.constantFrom(false, false, false, true),
        group: fc.constantFrom(undefined, 'A', 'B'),
      }),
    ),
  ),
);

const query = fc.constantFrom('', ' ', 'rea', 'a', 'art', ' ARTS ', 'law', 'reading', 'zzz');
const step = fc.oneof(
  fc.record({ type: fc.constant('open'), step: fc.constantFrom(1, -1, undefined) }),
  { weight: 4, arbitrary: fc.record({ type: fc.constant('type'), query }) },
  {
    weight: 3,
    arbitrary: fc.record({ type: fc.constant('move'), step: fc.constantFrom(1, -1, 10, -10) }),
  },
  fc.constant({ type: 'deactivate' }),
  fc.record({ type: fc.constant('point'), row: place }),
  fc.record({ type: fc.constant('pick'), row: place, by: fc.constantFrom('pointer', 'autofill') }),
  { weight: 3, arbitrary: fc.constant({ type: 'pick', by: 'key' }) },
  fc.constant({ type: 'clear' }),
  {
    weight: 3,
    arbitrary: fc.record({
      type: fc.constant('close'),
      reason: fc.constantFrom('leave', 'cancel'),
    }),
  },
  // What the list's surroundings do meanwhile.
  fc.record({ options }),
  fc.record({ behind: fc.boolean() }),
);

const rules = fc.oneof(
  fc.record({ clearable: fc.boolean() }),
  fc.record({ multiple: fc.constant(true), max: fc.constantFrom(undefined, 2) }),
);

const wires = (list) => list.map(({ wire }) => wire);

/** What the manual says that closing leaves chosen. */
function afterClosing({ reason }, text, { options, selected, multiple, clearable, max }) {
  if (reason === 'cancel' || text === undefined) return wires(selected);
  if (!text.trim()) return clearable ? [] : wires(selected);
  const named = options.filter(
    ({ label, disabled }) => !disabled && label.toLowerCase() === text.trim().toLowerCase(),
  );
  if (named.length !== 1 || selected.length >= max) return wires(selected);
  return multiple ? [...new Set(wires([...selected, ...named]))] : wires(named);
}

/** Plays steps against the reducer, and gives `check` what is before and after each event. */
function inAnyOrder(check) {
  const steps = fc.array(step, { minLength: 20, maxLength: 40 });
  const property = fc.property(rules, options, steps, (rules, options, steps) => {
    const world = { options, behind: false, selected: [], state: CLOSED };
    const contextNow = ({ options, behind, selected, state } = world) => ({
      ...rules,
      options,
      selected,
      resultsFor: (text) => inGroupOrder(behind ? options : search(options, text ?? '')),
      matchesWhileBehind: behind
        ? (option) => search([option], queryOf(state) ?? '').length > 0
        : undefined,
    });

    for (const { row, ...event } of steps) {
      const [before, context] = [world.state, contextNow()];
      if (event.type) {
        const rows = context.resultsFor(queryOf(before));
        const option = event.by === 'key' ? activeOption(before, context) : rows[row];
        if (!option && ['pick', 'point'].includes(event.type)) continue;
        const { state, selection = world.selected } = reduceList(
          before,
          { ...event, option },
          context,
        );
        Object.assign(world, { state, selected: selection });
      } else {
        Object.assign(world, event);
      }
      check({ event, before, context, state: world.state, now: contextNow(), world });
    }
  });
  fc.assert(property, { seed: 22, numRuns: 200 });
}

test('the active row is always a listed one, and a closed list has none', () => {
  inAnyOrder(({ state, now }) => {
    const listed = state.status === 'open' ? now.resultsFor(state.query) : [];
    expect([...listed, undefined]).toContain(activeOption(state, now));
  });
});

test('closing changes the value only by the rules of the manual', () => {
  inAnyOrder(({ event, before, context, state, now }) => {
    if (event.type !== 'close') return;
    expect(state).toEqual(CLOSED);
    // At `max`, the chosen one of two that are alike is the only enabled one, and nothing changes.
    expect(wires(now.selected)).toEqual(afterClosing(event, queryOf(before), context));
  });
});

test('opening, typing and moving never change the value', () => {
  inAnyOrder(({ event, context, now }) => {
    if (!['pick', 'clear', 'close'].includes(event.type))
      expect(now.selected).toBe(context.selected);
  });
});

test('nothing adds a disabled member, a member twice, or one too many', () => {
  inAnyOrder(({ context, now: { selected, multiple, max } }) => {
    const added = selected.filter(({ wire }) => !wires(context.selected).includes(wire));
    expect(added.filter(({ disabled }) => disabled)).toEqual([]);
    expect(new Set(wires(selected)).size).toBe(selected.length);
    expect(selected.length).toBeLessThanOrEqual(multiple ? (max ?? Infinity) : 1);
  });
});

test('typing and Enter never remove a member', () => {
  const onlyTyped = new WeakMap();
  inAnyOrder(({ event, context, now, world }) => {
    const isEnter = event.by === 'key';
    if (now.multiple && isEnter && onlyTyped.get(world)) {
      expect(wires(now.selected)).toEqual(expect.arrayContaining(wires(context.selected)));
    }
    if (event.type && !isEnter) onlyTyped.set(world, event.type === 'type');
  });
});

test('while results are behind, a key reaches only a row that matches the text', () => {
  inAnyOrder(({ event, state, now, world }) => {
    const active = activeOption(state, now);
    if (world.behind && active && ['type', 'move'].includes(event.type)) {
      expect(active.label.toLowerCase()).toContain((state.query ?? '').trim().toLowerCase());
    }
  });
});
