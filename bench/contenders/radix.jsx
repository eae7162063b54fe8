import { RadioGroup, Select } from 'radix-ui';
import { useId } from 'react';
import { fiveItems, statusItems, tenItems } from './choices.js';

export function SelectField({ label, name, value, onChange }) {
  const id = useId();
  return (
    <div>
      <label htmlFor={id}>{label}</label>
      <Select.Root name={name} value={value} onValueChange={onChange}>
        <Select.Trigger id={id}>
          <Select.Value />
        </Select.Trigger>
        <Select.Portal>
          <Select.Content>
            <Select.Viewport>
              {tenItems.map((item) => (
                <Select.Item key={item.value} value={item.value}>
                  <Select.ItemText>{item.label}</Select.ItemText>
                </Select.Item>
              ))}
            </Select.Viewport>
          </Select.Content>
        </Select.Portal>
      </Select.Root>
    </div>
  );
}

export const StatusCell = ({ value, onChange, ...props }) => (
  <Select.Root value={value} onValueChange={onChange}>
    <Select.Trigger {...props}>
      <Select.Value />
    </Select.Trigger>
    <Select.Portal>
      <Select.Content>
        <Select.Viewport>
          {statusItems.map((item) => (
            <Select.Item key={item.value} value={item.value}>
              <Select.ItemText>{item.label}</Select.ItemText>
            </Select.Item>
          ))}
        </Select.Viewport>
      </Select.Content>
    </Select.Portal>
  </Select.Root>
);

export function RadioField({ label, name, value, onChange }) {
  const id = useId();
  return (
    <RadioGroup.Root aria-labelledby={id} name={name} value={value} onValueChange={onChange}>
      <div id={id}>{label}</div>
      {fiveItems.map((item) => (
        <label key={item.value}>
          <RadioGroup.Item value={item.value}>
            <RadioGroup.Indicator />
          </RadioGroup.Item>
          {item.label}
        </label>
      ))}
    </RadioGroup.Root>
  );
}

// A segmented control with a form value is a restyled radio group.
export const SegmentedField = RadioField;
