import { render, screen } from '@testing-library/react';
import { ErrorNotice } from 'union-kit';
import { expect, test } from 'vitest';
import { serve } from '../support/httpServer';
import { engine } from '../support/user';

async function textFor(then, signal?) {
  const { url } = await serve({ then });
  render(<ErrorNotice error={await fetch(url, { signal }).catch((thrown) => thrown)} />);
  return screen.getByRole('alert').textContent;
}

// Each engine has its own words for this, and nothing else tells it from any other TypeError.
test('a bare fetch that gets no reply has no connection', async () => {
  expect(await textFor('drop')).toBe('No connection to the server.');
});

test('one that runs out of time took too long, but in WebKit, which calls that an abort', async () => {
  expect(await textFor('hang', AbortSignal.timeout(50))).toBe(
    engine === 'webkit' ? 'Something went wrong.' : 'The server took too long.',
  );
});
