import { MantineProvider, MultiSelect, Radio, SegmentedControl, Select } from '@mantine/core';
import { fiveItems, statusItems, tenItems } from './choices.js';

export const Provider = MantineProvider;

export const SelectField = (props) => <Select data={tenItems} {...props} />;

export const StatusCell = (props) => <Select data={statusItems} {...props} />;

export function RadioField(props) {
  return (
    <Radio.Group {...props}>
      {fiveItems.map((item) => (
        <Radio key={item.value} value={item.value} label={item.label} />
      ))}
    </Radio.Group>
  );
}

export const SegmentedField = ({ label, ...props }) => (
  <SegmentedControl aria-label={label} data={fiveItems} {...props} />
);

export const ComboboxField = ({ names }) => <Select label="Place" data={names} searchable />;

export const MultiField = ({ names, ...props }) => (
  <MultiSelect label="Places" data={names} searchable {...props} />
);
