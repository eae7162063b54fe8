import { useId } from 'react';
import { fiveItems, statusItems, tenItems } from './choices.js';

export function SelectField({ label, name, value, onChange }) {
  const id = useId();
  return (
    <div>
      <label htmlFor={id}>{label}</label>
      <select id={id} name={name} value={value} onChange={(event) => onChange(event.target.value)}>
        {tenItems.map((item) => (
          <option key={item.value} value={item.value}>
            {item.label}
          </option>
        ))}
      </select>
    </div>
  );
}

export const StatusCell = ({ onChange, ...props }) => (
  <select {...props} onChange={(event) => onChange(event.target.value)}>
    {statusItems.map((item) => (
      <option key={item.value} value={item.value}>
        {item.label}
      </option>
    ))}
  </select>
);

export function RadioField({ label, name, value, onChange }) {
  return (
    <fieldset>
      <legend>{label}</legend>
      {fiveItems.map((item) => (
        <label key={item.value}>
          <input
            type="radio"
            name={name}
            value={item.value}
            checked={item.value === value}
            onChange={() => onChange(item.value)}
          />
          {item.label}
        </label>
      ))}
    </fieldset>
  );
}

export const ListField = ({ items }) => (
  <select aria-label="Project" defaultValue="1">
    {items.map(({ value, label, icon }) => (
      <option key={value} value={value}>
        {icon}
        {label}
      </option>
    ))}
  </select>
);
