/** What a newer server may send where the page expects one of its own strings. */
export const UNKNOWN_VALUES = [
  'archived',
  'constructor',
  '__proto__',
  'toString',
  '',
  7,
  false,
  {},
];
