export * from './combobox.jsx';
export * from './forms.jsx';
export * from './matching.js';
export * from './readers.jsx';
