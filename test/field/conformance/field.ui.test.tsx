import { render, screen } from '@testing-library/react';
import { createRef } from 'react';
import { expect, vi } from 'vitest';
import { watchConsole } from '../../support/console';
import { run, user } from '../../support/user';
import { controls, forEachControl } from './controls';

watchConsole();

/** What a page translator does: each text node is replaced by one inside <font>. */
function translate(root) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) texts.push(walker.currentNode);
  for (const text of texts) {
    text.replaceWith(Object.assign(document.createElement('font'), { textContent: text.data }));
  }
}

forEachControl(
  ({
    test,
    Field,
    inForm,
    value,
    pick,
    shown,
    field,
    form,
    role,
    tag,
    focusTarget,
    expectSize,
  }) => {
    test('its name is the label alone, and its description is the help and the error', () => {
      inForm(
        <>
          <Field description="Runs small" error="Pick one" aria-describedby="note" required />
          <p id="note">Free returns</p>
        </>,
      );
      expect(screen.getByRole(role, { name: 'Size' })).toBe(field());
      expect(field()).toHaveAccessibleDescription('Runs small Pick one Free returns');
      expect(field()).toHaveAttribute('aria-invalid', 'true');
    });

    test('with no error it is neither invalid nor described', () => {
      inForm(<Field error="" />);
      expect(field()).not.toHaveAttribute('aria-invalid');
      expect(field()).not.toHaveAttribute('aria-describedby');
    });

    test('an attribute that is undefined is one that is not given', () => {
      inForm(
        <Field
          aria-labelledby={undefined}
          aria-invalid={undefined}
          role={undefined}
          id={undefined}
          error="No"
        />,
      );
      expect(screen.getByRole(role, { name: 'Size' })).toBe(field());
      expect(field()).toHaveAttribute('aria-invalid', 'true');
    });

    test('className and style go outermost; ref, id and attributes on the native element', () => {
      const ref = createRef();
      inForm(
        <Field className="mine" style={{ order: 2 }} size="lg" ref={ref} id="own" data-test="x" />,
      );
      const outermost = form().firstElementChild;
      expect(outermost).toHaveClass('union-field', 'mine');
      expect(outermost.style.order).toBe('2');
      expect(outermost).toHaveAttribute('data-size', 'lg');
      expect(ref.current).toBe(field());
      expect(field()).toMatchObject({ tagName: tag, id: 'own' });
      expect(field()).toHaveAttribute('data-test', 'x');
      expect(field()).not.toHaveAttribute('size');
    });

    test('ref.focus() reaches the chosen member, else the first enabled one', async () => {
      const ref = createRef();
      const { update } = inForm(<Field ref={ref} disabledValues={['s']} />);
      await run(() => ref.current.focus());
      expect(focusTarget(field(), 'Medium')).toHaveFocus();
      update(<Field ref={ref} value={value('l')} />);
      await run(() => ref.current.focus());
      expect(focusTarget(field(), 'Large')).toHaveFocus();
    });

    test('ref.focus() works from a callback ref, as soon as it is given', () => {
      render(<Field ref={(element) => element?.focus()} />);
      expect(focusTarget(field(), 'Small')).toHaveFocus();
    });

    test('autoFocus reaches the chosen member', () => {
      // eslint-disable-next-line jsx-a11y/no-autofocus
      inForm(<Field autoFocus defaultValue={value('m')} />);
      expect(focusTarget(field(), 'Medium')).toHaveFocus();
    });

    test('onFocus and onBlur fire only as focus enters and leaves', async () => {
      const [onFocus, onBlur] = [vi.fn(), vi.fn()];
      inForm(
        <>
          <Field onFocus={onFocus} onBlur={onBlur} />
          <input aria-label="Next" />
        </>,
      );
      await run(() => field().focus());
      await pick('Medium');
      await pick('Large');
      expect(onBlur).not.toHaveBeenCalled();
      await user.click(screen.getByLabelText('Next'));
      expect([onFocus.mock.calls.length, onBlur.mock.calls.length]).toEqual([1, 1]);
    });

    test('goes on working after a page translator has wrapped its text', () => {
      const { update } = inForm(<Field description="Fit" error="Pick one" />);
      translate(form());
      update(<Field value={value('l')} description="Other" />);
      expectSize('l');
      update(
        <Field
          value={value('l')}
          options={['l']}
          labels={{ l: { label: 'Groß', icon: <i />, description: 'Weit' } }}
        />,
      );
      expect(shown()).toEqual(['Groß']);
    });
  },
  controls,
);
