import type { ReactElement } from 'react';
import { CheckboxGroup } from 'union-kit';

const filters = [
  { value: 'open', label: 'Open', count: 42 },
  { value: 'mine', label: 'Mine', count: 7 },
  { value: 'overdue', label: 'Overdue', count: 3 },
  { value: 'blocked', label: 'Blocked', count: 0 },
];

export function FilterChips(): ReactElement {
  return (
    <>
      <style>{css}</style>
      <CheckboxGroup
        label="Show"
        name="show"
        variant="bare"
        options={filters.map((filter) => ({
          ...filter,
          description: `${filter.count} issues`,
          disabled: !filter.count,
        }))}
        defaultValue={['open', 'overdue']}
        classNames={{ option: 'round' }}
        renderOption={({ label, count }, { selected }) => (
          <span className="pill" data-selected={selected}>
            {label} <small>{count}</small>
          </span>
        )}
      />
    </>
  );
}

const css = `
  .union-choice.round {
    border-radius: 2em;
  }
  .pill {
    display: block;
    padding: 0.3em 0.9em;
    border: 1px solid color-mix(in srgb, CanvasText 25%, Canvas);
    border-radius: 2em;
    font-weight: 500;
    transition: 160ms;
  }
  .pill small {
    margin-inline-start: 0.2em;
    font-size: 0.86em;
    font-weight: 400;
  }
  .pill[data-selected='true'] {
    border-color: transparent;
    background: color-mix(in srgb, #5a4fff 85%, CanvasText);
    color: Canvas;
  }
`;
