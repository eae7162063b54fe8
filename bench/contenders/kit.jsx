import {
  AsyncView,
  Combobox,
  matchBy,
  MultiCombobox,
  MultiPicker,
  Picker,
  RadioGroup,
  SegmentedControl,
  Select,
  useApi,
  useApiMutation,
  useApiPages,
} from 'union-kit';
import { areas } from './areas.js';
import { Five, Status, Ten } from './choices.js';

export const SelectField = (props) => <Select options={Ten} {...props} />;
export const StatusCell = (props) => <Select options={Status} {...props} />;
export const RadioField = (props) => <RadioGroup options={Five} {...props} />;
export const SegmentedField = (props) => <SegmentedControl options={Five} {...props} />;
export const ComboboxField = ({ names }) => <Combobox label="Place" options={names} />;
export const MultiField = ({ names, ...props }) => (
  <MultiCombobox label="Places" options={names} {...props} />
);
export const PickerCell = (props) => <Picker options={Status} {...props} />;
export const SearchablePicker = ({ names }) => <Picker label="Place" options={names} searchable />;
export const SelectAllPicker = ({ names, ...props }) => (
  <MultiPicker label="Places" options={names} selectAll {...props} />
);
export const ListField = ({ items }) => <Select label="Project" options={items} defaultValue="1" />;

export function UrlReader({ url, show }) {
  return (
    <AsyncView
      state={useApi(url)}
      idle={null}
      loading={show}
      error={null}
      success={({ data }) => show({ data })}
    />
  );
}

export function FunctionReader({ url, load, show }) {
  return show(useApi([url], { load: () => load(url) }));
}

export function OptimisticList({ url, load, save, update, show }) {
  const list = useApi([url], { load });
  const { mutate } = useApiMutation(save, { optimistic: (id, set) => set([url], update(id)) });
  return show(list, mutate);
}

export function FunctionPages({ url, load, show }) {
  const { data, loadMore, loadingMore } = useApiPages([url], {
    firstCursor: 1,
    load: ({ cursor }) => load(cursor),
    next: ({ next }) => next,
  });
  return show(data, loadMore, loadingMore);
}

export function UrlPages({ url, show }) {
  const { data, loadMore, loadingMore } = useApiPages(url, {
    params: { page: 1 },
    next: ({ next }) => next && { page: next },
  });
  return show(data, loadMore, loadingMore);
}

export const area = (shape) =>
  matchBy(shape, 'kind', {
    circle: ({ radius }) => 3 * radius * radius,
    square: ({ side }) => side * side,
    box: ({ width, height }) => width * height,
    line: () => 0,
    dot: () => 1,
  });

export const areaByTable = (shape) => matchBy(shape, 'kind', areas);
export { parseOrder } from './kitForms.js';
