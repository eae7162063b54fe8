import { render, screen } from '@testing-library/react';
import { ErrorNotice } from 'union-kit';
import { expect, test } from 'vitest';
import { serve } from '../support/httpServer';

// Each engine has its own words for these, and nothing else tells them from any other error.
test.each([
  ['drop', 'No connection to the server.'],
  ['cut', 'No connection to the server.'],
  ['hang', 'The server took too long.'],
])('a bare fetch whose server does a %s is "%s"', async (then, text) => {
  const { url } = await serve({ chunks: ['[1,'], then });
  const signal = then === 'hang' ? AbortSignal.timeout(50) : null;
  const error = await fetch(url, { signal })
    .then((reply) => reply.json())
    .catch((thrown) => thrown);
  render(<ErrorNotice error={error} />);
  expect(screen.getByRole('alert').textContent, String(error)).toBe(text);
});
