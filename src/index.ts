export * from './core.js';

export { CheckboxGroup, type CheckboxGroupProps } from './components/CheckboxGroup.js';
export { Combobox, type ComboboxProps } from './components/Combobox/Combobox.js';
export {
  MultiCombobox,
  type MultiComboboxProps,
} from './components/MultiCombobox/MultiCombobox.js';
export { MultiPicker, type MultiPickerProps } from './components/MultiPicker.js';
export { Picker, type PickerProps } from './components/Picker.js';
export { RadioGroup, type RadioGroupProps } from './components/RadioGroup.js';
export { SegmentedControl, type SegmentedControlProps } from './components/SegmentedControl.js';
export { Select, type SelectProps } from './components/Select/Select.js';
export type { Label, Labels, OptionItem, OptionSource } from './options/optionTypes.js';

export { ApiProvider, type ApiProviderProps } from './components/ApiProvider.js';
export { AsyncView } from './components/AsyncView/AsyncView.js';
export type { AsyncViewProps } from './components/AsyncView/asyncViewProps.js';
export {
  createAsyncView,
  type AsyncViewDefaults,
  type AsyncViewWithDefaults,
} from './components/AsyncView/createAsyncView.js';
export { ErrorNotice, type ErrorNoticeProps } from './components/ErrorNotice/ErrorNotice.js';
export { LoadingIndicator, type LoadingIndicatorProps } from './components/LoadingIndicator.js';
export { useApi } from './hooks/useApi/useApi.js';
export { useApiClient } from './hooks/useApiClient/useApiClient.js';
export { useApiMutation } from './hooks/useApiMutation.js';
export { useApiPages } from './hooks/useApiPages.js';

export { MessagesProvider, type MessagesProviderProps } from './components/MessagesProvider.js';
export { useErrorText } from './hooks/useErrorText.js';
export type { Messages } from './messages/messages.js';

export { Badge, type BadgeProps } from './components/Badge.js';
export { Tabs } from './components/Tabs/Tabs.js';
export type { TabsProps } from './components/Tabs/tabsProps.js';

export { Match, type MatchProps } from './components/Match/Match.js';
export { VariantField } from './components/VariantField/VariantField.js';
export type { VariantFieldProps } from './components/VariantField/variantFieldProps.js';
export { useStoredEnum } from './hooks/useStoredEnum/useStoredEnum.js';
