import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import type { CSSProperties, ReactElement } from 'react';
import { expect } from 'storybook/test';
import { CheckboxGroup, RadioGroup, SegmentedControl, Select } from 'union-kit';
import type { ValueOf } from 'union-kit';
import { Colour, Delivery, deliveryLabels, Extra, View, viewLabels } from '../choices';

const Accent = { Teal: '#0d9488', Rose: '#e11d48', Amber: '#c2660a', Blue: '#2f6fed' } as const;
const Radius = { Square: '0px', Soft: '0.5rem', Round: '2rem' } as const;

function Theming(overrides: Record<`--union-${string}`, string | undefined>): ReactElement {
  const [accent, setAccent] = useState<ValueOf<typeof Accent>>(Accent.Teal);
  const [radius, setRadius] = useState<ValueOf<typeof Radius>>(Radius.Round);
  const tokens = Object.entries({ '--union-accent': accent, '--union-radius': radius }).concat(
    Object.entries(overrides).filter(([, value]) => value) as [],
  );
  const style = Object.fromEntries(tokens) as CSSProperties;
  return (
    <div className="stack" style={style}>
      <SegmentedControl label="Accent" options={Accent} value={accent} onChange={setAccent} />
      <SegmentedControl label="Radius" options={Radius} value={radius} onChange={setRadius} />
      <pre className="card muted">
        {`:root {\n${Object.entries(style)
          .map(([name, value]) => `  ${name}: ${value};\n`)
          .join('')}}`}
      </pre>
      <Select label="Colour" options={Colour} defaultValue="moss" />
      <SegmentedControl
        label="View"
        options={View}
        labels={viewLabels}
        defaultValue="grid"
        fullWidth
      />
      <RadioGroup
        label="Delivery"
        options={Delivery}
        labels={deliveryLabels}
        defaultValue="express"
      />
      <CheckboxGroup
        label="Extras"
        options={Extra}
        defaultValue={['wrap']}
        orientation="horizontal"
      />
    </div>
  );
}

const tokens = (control: 'color' | 'text', names: string): object =>
  Object.fromEntries(names.split(' ').map((name) => [`--union-${name}`, { control }]));

export default {
  title: 'Looks/Theming',
  render: (args) => <Theming {...args} />,
  argTypes: {
    ...tokens('color', 'accent on-accent focus danger text muted surface fill border'),
    ...tokens('text', 'radius font-size height duration'),
  },
} satisfies Meta<typeof Theming>;

/** Two tokens restyle everything. The controls panel has all of them. */
export const LiveTokens: StoryObj<typeof Theming> = {
  async play({ canvas }) {
    await expect(getComputedStyle(canvas.getByLabelText('Colour')).borderTopLeftRadius).toBe(
      '32px',
    );
  },
};
