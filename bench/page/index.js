export * from './combobox.jsx';
export * from './forms.jsx';
export * from './linked.jsx';
export * from './matching.js';
export * from './optionList.jsx';
export * from './paging.jsx';
export * from './readers.jsx';
export * from './table.jsx';
