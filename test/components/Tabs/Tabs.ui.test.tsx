import { render, screen, within } from '@testing-library/react';
import { StrictMode, createRef, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { MessagesProvider, Tabs } from 'union-kit';
import { de } from 'union-kit/locales';
import { watchConsole } from '../../support/console';
import { deferred } from '../../support/deferred';
import { UNKNOWN_VALUES } from '../../support/unknownValues';
import { run, user } from '../../support/user';
import { JobTabs, Status, chosen, panels, tab } from './jobTabs';

const takeWarnings = watchConsole();

/** Renders as a server does. React 18 warns of layout effects in that, though only in a page. */
function toHtml(element) {
  const html = renderToString(element);
  expect(takeWarnings().filter((text) => !text.includes('useLayoutEffect does nothing'))).toEqual(
    [],
  );
  return html;
}

const panel = () => screen.getByRole('tabpanel');
const boxes = () => screen.queryAllByRole('textbox', { hidden: true }).map(({ value }) => value);
const inputs = { queued: <input />, running: <input />, failed: () => <input />, done: null };

describe('the value', () => {
  test('a click on another tab gives its member, as it is', async () => {
    const onChange = vi.fn();
    const options = { 'Not yet': 0, No: false, Blank: '', Odd: 'a "b" c', Off: 9 };
    render(
      <JobTabs {...{ options, onChange }} disabledValues={[9]} children={(is) => typeof is} />,
    );
    for (const name of ['Not yet', 'No', 'No', 'Off', 'Blank', 'Odd', 'Not yet']) {
      await run(() => tab(name).click());
    }
    expect(onChange.mock.calls.flat()).toEqual([false, '', 'a "b" c', 0]);
    expect(screen.getByRole('tabpanel', { name: 'Not yet' })).toHaveTextContent('number');
  });

  test.each([
    [{ disabledValues: ['queued'] }, 'Running'],
    [{ defaultValue: 'done' }, 'Done'],
    [{ defaultValue: 'archived' }, 'Queued'],
    [{ defaultValue: null }, 'Queued'],
  ])('uncontrolled with %j, it starts at %s once the options come, and stays', (props, name) => {
    const { rerender } = render(<JobTabs {...props} options={[]} />);
    rerender(<JobTabs {...props} />);
    rerender(<JobTabs defaultValue="failed" />);
    expect(chosen()).toEqual([name]);
  });

  test('uncontrolled, it falls back when the chosen tab goes', async () => {
    const { rerender } = render(<JobTabs />);
    await user.click(tab('Done'));
    rerender(<JobTabs options={{ Failed: 'failed' }} />);
    expect(chosen()).toEqual(['Failed']);
  });

  test('controlled, it shows what the parent gives, also once that is undefined', async () => {
    const { rerender } = render(<JobTabs value="failed" />);
    await user.click(tab('Done'));
    expect(chosen()).toEqual(['Failed']);
    rerender(<JobTabs value={undefined} />);
    expect(chosen()).toEqual([]);
  });

  test.each([
    ['follows', 'Done'],
    ['refuses', 'Queued'],
  ])('a pick shows until the changeAction of a parent that %s has ended', async (answer, name) => {
    const saved = deferred();
    function Parent() {
      const [value, setValue] = useState('queued');
      const save = (next) => saved.promise.then(() => answer === 'follows' && setValue(next));
      return <JobTabs value={value} changeAction={save} panels={panels} />;
    }
    const { container } = render(<Parent />);
    const state = () => [chosen(), panel().textContent, container.firstChild.dataset.pending];
    await user.click(tab('Done'));
    expect(state()).toEqual([['Done'], 'D', 'true']);
    await run(saved.resolve);
    await expect.poll(state).toEqual([[name], name[0], undefined]);
  });

  test('one that is no member chooses no tab, and reaches no function', () => {
    const never = () => expect.unreachable('this is for members');
    for (const value of [...UNKNOWN_VALUES, ['done']]) {
      for (const props of [{ panels }, { children: never }]) {
        const html = toHtml(<JobTabs value={value} {...props} />);
        expect(html).not.toMatch(/aria-selected="true"|tabpanel|aria-controls/);
      }
    }
    render(<JobTabs value="archived">Still here</JobTabs>);
    expect(screen.getByRole('tabpanel', { name: 'Jobs' })).toHaveTextContent('Still here');
  });
});

describe('panels', () => {
  test('only the shown one is mounted, and it shares no state with another', async () => {
    const failed = vi.fn(() => <input />);
    render(<JobTabs panels={{ ...inputs, failed }} />);
    screen.getByRole('textbox').value = 'typed';
    await user.click(tab('Running'));
    expect([boxes(), failed.mock.calls]).toEqual([[''], []]);
    await user.click(tab('Failed'));
    expect(failed).toHaveBeenLastCalledWith('failed');
    expect(tab('Failed')).toHaveAttribute('aria-controls', panel().id);
    expect(tab('Queued')).not.toHaveAttribute('aria-controls');
  });

  test('with keepMounted, those that have been shown keep their state, hidden', async () => {
    const page = (options) => (
      <StrictMode>
        <style>{'.flex { display: flex }'}</style>
        <JobTabs options={options} panels={inputs} keepMounted classNames={{ panel: 'flex' }} />
      </StrictMode>
    );
    const { rerender } = render(page(Status));
    const box = screen.getByRole('textbox');
    box.value = 'typed';
    await user.click(tab('Failed'));
    expect(boxes()).toEqual(['typed', '']);
    expect(getComputedStyle(box.parentElement).display).toBe('none');
    rerender(page({ Done: 'done', Failed: 'failed', Queued: 'queued' }));
    await user.click(tab('Queued'));
    expect(screen.getByRole('textbox')).toHaveValue('typed');
  });

  test('children are one panel, which stays mounted', async () => {
    render(<JobTabs>{(status) => <input aria-label={status} />}</JobTabs>);
    screen.getByRole('textbox').value = 'typed';
    await user.click(tab('Done'));
    expect(screen.getByRole('textbox', { name: 'done' })).toHaveValue('typed');
    expect(panel()).toHaveAccessibleName('Done');
    expect(tab('Queued')).toHaveAttribute('aria-controls', panel().id);
  });

  test('a member that has outrun its panels shows an empty one', () => {
    render(<JobTabs options={['constructor']} panels={{}} />);
    expect(panel()).toBeEmptyDOMElement();
  });

  test('panels beside children are refused, since one would be lost', () => {
    expect(() => renderToString(<JobTabs panels={panels}>More</JobTabs>)).toThrow(
      'Tabs received panels and children. Pass one',
    );
  });
});

describe('markup', () => {
  test.each([
    ['its own', undefined],
    ["the app's", ({ value }, { selected }) => <b>{`${value} ${selected}`}</b>],
  ])(
    "with %s content, a tab is named by its label and its count in the page's language",
    (_, renderOption) => {
      render(
        <MessagesProvider messages={de}>
          <JobTabs counts={{ queued: 1200, failed: 0, done: null }} renderOption={renderOption} />
        </MessagesProvider>,
      );
      const names = [/^Queued ?1\.200$/, /^Running$/, /^Failed ?0$/, /^Done$/];
      expect(names.map(tab)).toEqual(screen.getAllByRole('tab'));
      expect(chosen()).toEqual([renderOption ? 'queued true 1.200' : 'Queued 1.200']);
    },
  );

  test('attributes, classes and the ref go to their parts', () => {
    const ref = createRef();
    const classNames = { list: 'a', tab: 'b', panel: 'c' };
    const { container } = render(
      <>
        <Tabs
          {...{ ref, classNames, panels }}
          options={Status}
          id="jobs"
          className="mine"
          aria-labelledby="title"
        />
        <h2 id="title">My jobs</h2>
      </>,
    );
    expect([ref.current, ref.current.id]).toEqual([container.firstChild, 'jobs']);
    const parts = [
      ref.current,
      screen.getByRole('tablist', { name: 'My jobs' }),
      tab('Done'),
      panel(),
    ];
    expect(parts.map(({ className }) => className)).toEqual([
      'union-tabs mine',
      'union-tab-list a',
      'union-tab b',
      'union-tab-panel c',
    ]);
  });

  test('development warns of tabs with no name', () => {
    render(<Tabs options={Status} />);
    expect(takeWarnings()).toEqual([expect.stringContaining('Pass label or aria-labelledby')]);
  });

  test('it hydrates, and keeps what was typed before', async () => {
    const page = <JobTabs panels={inputs} defaultValue="running" counts={() => 3} keepMounted />;
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = toHtml(page);
    screen.getByRole('textbox').value = 'early';
    render(page, { container, hydrate: true });
    expect(panel()).toHaveAccessibleName(/^Running/);
    await user.click(tab(/^Failed/));
    expect(boxes()).toEqual(['early', '']);
  });
});

describe('links', () => {
  const links = (props) => (
    <JobTabs
      renderLink={(to, { children, ...rest }) => (
        <a href={`/${to}`} {...rest}>
          {children}
        </a>
      )}
      {...props}
    />
  );

  test('they are in a nav, with no tab roles, and only that of the value is current', () => {
    const { rerender } = render(links({ value: 'failed', counts: { failed: 3 } }));
    expect(
      within(screen.getByRole('navigation', { name: 'Jobs' })).getAllByRole('link'),
    ).toHaveLength(4);
    expect(document.querySelector('[role^=tab]')).toBeNull();
    expect(document.querySelectorAll('[aria-current]')).toHaveLength(1);
    expect(screen.getByRole('link', { current: 'page' })).toHaveTextContent('Failed 3');
    rerender(links({ value: 'constructor' }));
    expect(document.querySelector('[aria-current]')).toBeNull();
  });

  test('a disabled one leads nowhere', () => {
    render(links({ value: 'done', disabledValues: ['done'] }));
    const link = screen.getByRole('link', { name: 'Done', current: 'page' });
    expect([link.getAttribute('href'), link.getAttribute('aria-disabled')]).toEqual([null, 'true']);
  });
});
