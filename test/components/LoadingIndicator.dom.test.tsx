import { render, screen } from '@testing-library/react';
import { LoadingIndicator } from 'union-kit';
import { expect, test } from 'vitest';

test('is a status with a label, which can be replaced', () => {
  const { rerender } = render(<LoadingIndicator />);
  expect(screen.getByRole('status')).toHaveTextContent('Loading…');
  rerender(<LoadingIndicator label="Chargement…" className="wide" />);
  expect(screen.getByRole('status')).toHaveTextContent('Chargement…');
  expect(screen.getByRole('status')).toHaveClass('union-loading', 'wide');
});
