import { Combobox } from '@base-ui/react/combobox';
import { Radio } from '@base-ui/react/radio';
import { RadioGroup } from '@base-ui/react/radio-group';
import { Select } from '@base-ui/react/select';
import { useId } from 'react';
import { fiveItems, statusItems, tenItems } from './choices.js';

export function SelectField({ label, name, value, onChange }) {
  return (
    <div>
      <Select.Root items={tenItems} name={name} value={value} onValueChange={onChange}>
        <Select.Label>{label}</Select.Label>
        <Select.Trigger>
          <Select.Value />
        </Select.Trigger>
        <Select.Portal>
          <Select.Positioner>
            <Select.Popup>
              {tenItems.map((item) => (
                <Select.Item key={item.value} value={item.value}>
                  <Select.ItemText>{item.label}</Select.ItemText>
                </Select.Item>
              ))}
            </Select.Popup>
          </Select.Positioner>
        </Select.Portal>
      </Select.Root>
    </div>
  );
}

export const StatusCell = ({ value, onChange, ...props }) => (
  <Select.Root items={statusItems} value={value} onValueChange={onChange}>
    <Select.Trigger {...props}>
      <Select.Value />
    </Select.Trigger>
    <Select.Portal>
      <Select.Positioner>
        <Select.Popup>
          {statusItems.map((item) => (
            <Select.Item key={item.value} value={item.value}>
              <Select.ItemText>{item.label}</Select.ItemText>
            </Select.Item>
          ))}
        </Select.Popup>
      </Select.Positioner>
    </Select.Portal>
  </Select.Root>
);

export function RadioField({ label, name, value, onChange }) {
  const id = useId();
  return (
    <RadioGroup aria-labelledby={id} name={name} value={value} onValueChange={onChange}>
      <div id={id}>{label}</div>
      {fiveItems.map((item) => (
        <label key={item.value}>
          <Radio.Root value={item.value}>
            <Radio.Indicator />
          </Radio.Root>
          {item.label}
        </label>
      ))}
    </RadioGroup>
  );
}

// A segmented control with a form value is a restyled radio group.
export const SegmentedField = RadioField;

const NameList = ({ children }) => (
  <Combobox.Portal>
    <Combobox.Positioner>
      <Combobox.Popup>
        {children}
        <Combobox.List>
          {(name) => (
            <Combobox.Item key={name} value={name}>
              {name}
            </Combobox.Item>
          )}
        </Combobox.List>
      </Combobox.Popup>
    </Combobox.Positioner>
  </Combobox.Portal>
);

export function ComboboxField({ names }) {
  return (
    <Combobox.Root items={names}>
      <Combobox.Input aria-label="Place" />
      <NameList />
    </Combobox.Root>
  );
}

export function SearchablePicker({ names }) {
  return (
    <Combobox.Root items={names}>
      <Combobox.Trigger aria-label="Place">
        <Combobox.Value />
      </Combobox.Trigger>
      <NameList>
        <Combobox.Input aria-label="Search" />
      </NameList>
    </Combobox.Root>
  );
}

export function MultiField({ names, value, onChange }) {
  return (
    <Combobox.Root items={names} multiple value={value} onValueChange={onChange}>
      <Combobox.Chips>
        {value.map((name) => (
          <Combobox.Chip key={name}>
            {name}
            <Combobox.ChipRemove aria-label={`Remove ${name}`}>×</Combobox.ChipRemove>
          </Combobox.Chip>
        ))}
        <Combobox.Input aria-label="Places" />
      </Combobox.Chips>
      <NameList />
    </Combobox.Root>
  );
}
