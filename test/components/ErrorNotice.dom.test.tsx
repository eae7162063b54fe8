import { fireEvent, render, screen } from '@testing-library/react';
import { ErrorNotice } from 'union-kit';
import { expect, test, vi } from 'vitest';

test('shows its message as text, with no button unless it can retry', () => {
  render(<ErrorNotice message="<img src=x>" className="wide" id="notice" />);
  expect(screen.getByRole('alert')).toHaveTextContent('<img src=x>');
  expect(screen.getByRole('alert')).toHaveClass('union-error-notice', 'wide');
  expect(screen.getByRole('alert')).toHaveAttribute('id', 'notice');
  expect(screen.queryByRole('button')).toBeNull();
});

test('its button calls onRetry with no arguments, and submits no form', () => {
  const onRetry = vi.fn();
  const onSubmit = vi.fn();
  render(
    <form onSubmit={onSubmit}>
      <ErrorNotice message="Down" onRetry={onRetry} retryLabel="Encore" />
    </form>,
  );
  fireEvent.click(screen.getByRole('button', { name: 'Encore' }));
  expect(onRetry.mock.calls).toEqual([[]]);
  expect(onSubmit).not.toHaveBeenCalled();
});
