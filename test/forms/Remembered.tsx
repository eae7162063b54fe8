import { useState } from 'react';
import { CheckboxGroup, RadioGroup, Select } from 'union-kit';

const options = ['a', 'b'];

export function Remembered() {
  const [select, setSelect] = useState('a');
  const [radio, setRadio] = useState('a');
  const [boxes, setBoxes] = useState(['a']);
  return (
    <form>
      <Select label="Select" name="select" options={options} value={select} onChange={setSelect} />
      <RadioGroup label="Radios" name="radio" options={options} value={radio} onChange={setRadio} />
      <CheckboxGroup
        label="Boxes"
        name="boxes"
        options={options}
        value={boxes}
        onChange={setBoxes}
      />
      <output>{`${select} ${radio} ${boxes}`}</output>
    </form>
  );
}
