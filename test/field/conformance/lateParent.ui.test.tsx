import { act, render, screen } from '@testing-library/react';
import { Component, Suspense, useState } from 'react';
import { expect, onTestFinished, vi } from 'vitest';
import { watchConsole } from '../../support/console';
import { deferred } from '../../support/deferred';
import { run } from '../../support/user';
import { forEachControl } from './controls';

const takeWarnings = watchConsole();

class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render = () =>
    this.state.error ? <p role="alert">{this.state.error.message}</p> : this.props.children;
}

forEachControl((tools) => {
  const { test, Field, inForm, value, form, field, pickByScript, expectSize } = tools;
  const { multiple, submitted } = tools;
  const pick = (name) => run(() => pickByScript(field(), name));
  const isPending = () => form().firstElementChild.hasAttribute('data-pending');

  test('it shows the latest pick, and builds on it, until every promise has ended', async () => {
    const answers = [deferred(), deferred()];
    const calls = [];
    const page = (size) => (
      <Field
        value={size}
        onChange={(next) => calls.push(['onChange', next])}
        changeAction={(next) => answers[calls.push(['changeAction', next]) / 2 - 1].promise}
      />
    );
    const { update } = inForm(page(value()));
    expect(isPending()).toBe(false);
    await pick('Small');
    await pick('Large');
    expect(calls).toEqual(
      [value('s'), value('s', 'l')].flatMap((next) => [
        ['onChange', next],
        ['changeAction', next],
      ]),
    );
    await run(answers[1].resolve);
    update(page(value('s')));
    await run(() => form().reset());
    expectSize('s', 'l');
    expect(isPending()).toBe(true);
    await run(answers[0].resolve);
    expectSize('s');
    expect(isPending()).toBe(false);
  });

  test("another record's value rules at once, and the next pick builds on it", async () => {
    const save = deferred();
    const changeAction = vi.fn(() => save.promise);
    const page = (size) => <Field value={size} changeAction={changeAction} />;
    const { update } = inForm(page(value()));
    await pick('Small');
    update(page(value('m')));
    expectSize('m');
    // The first record again, which is no longer waited for.
    update(page(value()));
    expectSize();
    update(page(value('m')));
    await pick('Large');
    expect(changeAction).toHaveBeenLastCalledWith(value('m', 'l'));
    expectSize('m', 'l');
    await run(save.resolve);
    expectSize('m');
  });

  test('a pick that comes back sorted is no other record', async () => {
    const save = deferred();
    const page = (size) => <Field value={size} changeAction={() => save.promise} />;
    const { update } = inForm(page(value('l')));
    await pick('Small');
    await pick('Medium');
    update(page(multiple ? ['s', 'l'] : 's'));
    expect(submitted().toSorted()).toEqual(multiple ? ['l', 'm', 's'] : ['m']);
    await run(save.resolve);
  });

  test('a transition that suspends holds the pick, and shows no fallback', async () => {
    const loaded = deferred();
    function Results({ size }) {
      if (size?.length && !loaded.settled) throw loaded.promise;
      return <output>{String(size)}</output>;
    }
    function Page() {
      const [size, setSize] = useState(value());
      return (
        <Suspense fallback="Loading">
          <Field value={size} changeAction={setSize} />
          <Results size={size} />
        </Suspense>
      );
    }
    inForm(<Page />);
    await pick('Large');
    expectSize('l');
    expect([isPending(), screen.queryByText('Loading'), screen.queryByText('l')]).toEqual([
      true,
      null,
      null,
    ]);
    await run(loaded.resolve);
    expectSize('l');
    expect([isPending(), screen.getByText('l').tagName]).toEqual([false, 'OUTPUT']);
  });

  test('a parent that ignores the pick gets its value back, and the next pick too', async () => {
    const changeAction = vi.fn(() => 'anything');
    inForm(<Field value={value('s')} changeAction={changeAction} />);
    await pick('Large');
    expectSize('s');
    await pick('Large');
    expect(changeAction.mock.calls).toEqual([[value('s', 'l')], [value('s', 'l')]]);
  });

  test('an action that is no promise has ended when the event has', () => {
    inForm(<Field value={value('s')} changeAction={() => null} />);
    act(() => pickByScript(field(), 'Large'));
    expectSize('s');
    expect(isPending()).toBe(false);
  });

  test('an uncontrolled control keeps its pick, until a reset', async () => {
    const answer = deferred();
    inForm(<Field changeAction={() => answer.promise} />);
    await pick('Large');
    expect(isPending()).toBe(true);
    await run(answer.resolve);
    expectSize('l');
    expect(isPending()).toBe(false);
    await run(() => form().reset());
    expectSize();
  });

  const fail = () => {
    throw new Error('Not saved');
  };
  for (const [how, changeAction] of Object.entries({ throws: fail, rejects: async () => fail() })) {
    test(`an action that ${how} reaches the error boundary`, async () => {
      // React 18 also reports a caught error on the window.
      const hush = (event) => event.preventDefault();
      addEventListener('error', hush);
      onTestFinished(() => removeEventListener('error', hush));
      render(
        <Boundary>
          <Field value={value()} changeAction={changeAction} />
        </Boundary>,
      );
      await pick('Large');
      expect(screen.getByRole('alert')).toHaveTextContent('Not saved');
      takeWarnings();
    });
  }
});
