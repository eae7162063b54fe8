import type { ReactElement } from 'react';
import { RadioGroup } from 'union-kit';

const Paint = {
  Tomato: '#e54d2e',
  Amber: '#f0a000',
  Grass: '#46a758',
  Teal: '#12a594',
  Blue: '#0b80f0',
  Violet: '#6e56cf',
  Pink: '#d6409f',
} as const;

export function Swatches(): ReactElement {
  return (
    <>
      <style>{css}</style>
      <RadioGroup
        label="Colour"
        name="colour"
        variant="bare"
        options={Paint}
        defaultValue={Paint.Teal}
        classNames={{ option: 'round' }}
        renderOption={({ value }, { selected }) => (
          <span className="swatch" style={{ color: value }} data-selected={selected} />
        )}
      />
    </>
  );
}

const css = `
  .union-choice.round {
    border-radius: 2em;
  }
  .swatch {
    display: block;
    width: 2em;
    height: 2em;
    border-radius: 50%;
    background: currentColor;
    transition: box-shadow 160ms;
    /* The colour is the content, so a high-contrast theme has to leave it. */
    forced-color-adjust: none;
  }
  .swatch[data-selected='true'] {
    box-shadow:
      inset 0 0 0 2px,
      inset 0 0 0 4.5px Canvas;
  }
`;
