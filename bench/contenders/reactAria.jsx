import {
  Autocomplete,
  Button,
  ComboBox,
  Input,
  Label,
  ListBox,
  ListBoxItem,
  ListLayout,
  Popover,
  Radio,
  RadioGroup,
  SearchField,
  Select,
  SelectValue,
  useFilter,
  Virtualizer,
} from 'react-aria-components';
import { fiveItems, statusItems, tenItems } from './choices.js';

const renderItem = (item) => <ListBoxItem id={item.value}>{item.label}</ListBoxItem>;

export function SelectField({ label, ...props }) {
  return (
    <Select {...props}>
      <Label>{label}</Label>
      <Button>
        <SelectValue />
      </Button>
      <Popover>
        <ListBox items={tenItems}>{renderItem}</ListBox>
      </Popover>
    </Select>
  );
}

export const StatusCell = (props) => (
  <Select {...props}>
    <Button>
      <SelectValue />
    </Button>
    <Popover>
      <ListBox items={statusItems}>{renderItem}</ListBox>
    </Popover>
  </Select>
);

export function RadioField({ label, ...props }) {
  return (
    <RadioGroup {...props}>
      <Label>{label}</Label>
      {fiveItems.map((item) => (
        <Radio key={item.value} value={item.value}>
          {item.label}
        </Radio>
      ))}
    </RadioGroup>
  );
}

// A segmented control with a form value is a restyled radio group.
export const SegmentedField = RadioField;

const LongList = (props) => (
  <Virtualizer layout={ListLayout} layoutOptions={{ rowHeight: 32 }}>
    <ListBox {...props} style={{ display: 'block', width: 300, maxHeight: 280, overflow: 'auto' }}>
      {renderItem}
    </ListBox>
  </Virtualizer>
);

export function ComboboxField({ items }) {
  return (
    <ComboBox defaultItems={items}>
      <Label>Place</Label>
      <Input />
      <Popover>
        <LongList />
      </Popover>
    </ComboBox>
  );
}

export function SearchablePicker({ items }) {
  const { contains } = useFilter({ sensitivity: 'base' });
  return (
    <Select>
      <Label>Place</Label>
      <Button>
        <SelectValue />
      </Button>
      <Popover>
        <Autocomplete filter={contains}>
          <SearchField aria-label="Search">
            <Input />
          </SearchField>
          <LongList items={items} />
        </Autocomplete>
      </Popover>
    </Select>
  );
}
