import { render } from '@testing-library/react';
import { StrictMode } from 'react';
import { vi } from 'vitest';
import { field } from '../../search/lists';
import { run } from '../../support/user';

export const sizes = ['Small', 'Medium', 'Large', 'Long', 'Long sleeve'];

/** Renders a picker of sizes between two fields of a form, and focuses it. */
export async function renderSizes(Control, props, formProps) {
  const onChange = vi.fn();
  const page = (more) => (
    <StrictMode>
      <form {...formProps}>
        <input aria-label="Before" />
        <Control
          label="Size"
          name="size"
          options={sizes}
          onChange={onChange}
          {...props}
          {...more}
        />
        <input aria-label="After" />
      </form>
    </StrictMode>
  );
  const { rerender } = render(page());
  await run(() => field().focus());
  return {
    changes: () => onChange.mock.calls.map(([value]) => value),
    update: (more) => rerender(page(more)),
  };
}
