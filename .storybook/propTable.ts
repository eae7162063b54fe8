import type { ArgTypesEnhancer, StrictInputType } from 'storybook/internal/types';

const MAIN = ['options', 'value', 'onChange', 'by'];
const COMMON = ['defaultValue', 'changeAction', 'labels', 'disabledValues', 'label', 'description'];
const BRANCHES = ['idle', 'loading', 'success', 'error'];
const LAST = ['className', 'classNames', 'style', 'ref'];

/**
 * Orders and tidies the rows of every prop table, on docs pages and in the Controls panel: the main
 * props, the required ones, those that the controls share, and then the rest by name.
 */
export const tidyPropTable: ArgTypesEnhancer = ({ argTypes }) => {
  // TypeScript lists the props of an `Omit` by which file it happened to read first.
  const names = Object.keys(argTypes).sort();
  const required = names.filter((name) => argTypes[name]?.type?.required);
  const rest = names.filter((name) => !LAST.includes(name));
  const order = new Set([...MAIN, ...required, ...COMMON, ...BRANCHES, ...rest, ...LAST]);
  return Object.fromEntries(
    [...order].flatMap((name) => (argTypes[name] ? [[name, tidyRow(argTypes[name])]] : [])),
  );
};

// Storybook's own second pass, which infers controls, would reorder the rows of a first one.
tidyPropTable.secondPass = true;

function tidyRow(row: StrictInputType): StrictInputType {
  const table = { ...row.table };
  // The quotes of `@default 'md'` arrive inside a second pair.
  if (table.defaultValue?.summary) {
    table.defaultValue = { summary: table.defaultValue.summary.replace(/^"'(.*)'"$/, '"$1"') };
  }
  // An optional function keeps the brackets that set it apart from `| undefined`.
  if (table.type?.summary) {
    table.type = { ...table.type, summary: table.type.summary.replace(/^\((\(.*=>.*)\)$/, '$1') };
  }
  return { ...row, table };
}
