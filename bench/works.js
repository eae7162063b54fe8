import { BARE_KIT, KIT } from './contenders.js';

const kits = [KIT, BARE_KIT, 'Native', 'Base UI', 'Radix', 'React Aria', 'Mantine'];
const caches = [KIT, 'SWR', 'TanStack Query'];
const comboboxes = [KIT, 'React Aria'];
const multis = [KIT, 'Base UI', 'Mantine'];
const pickerCells = [KIT, 'Native', 'Base UI', 'Radix', 'React Aria'];
const pickers = [KIT, 'Base UI', 'Radix with cmdk', 'React Aria'];
const lists = [KIT, 'Native'];
const matchers = [KIT, 'ts-pattern'];
const kitAlone = [KIT];
const selects = { field: 'SelectField', size: 100 };
const radios = { field: 'RadioField', size: 100 };
const several = { size: 10_000, chosen: 100 };

const slow = { rounds: 5, warmUps: 1, tenfold: false };

const pickerWork = (what, run) => ({
  title: `Picker of 10,000: ${what}`,
  run,
  args: { size: 10_000, picker: true },
  among: pickers,
  goals: { 'Base UI': 0.5, 'Radix with cmdk': 0.5, 'React Aria': 0.5 },
  ...slow,
});

const scrollWork = (row) => ({
  title: `Picker of 20,000: a scroll step at row ${row.toLocaleString('en')}`,
  run: 'scrollPicker',
  args: { size: 20_000, row },
  among: kitAlone,
  ...slow,
});

const pageWork = (last, reader, way) => ({
  title: `Page ${last} of 100 rows, ${way}`,
  run: 'loadPage',
  args: { reader, size: 100, last },
  among: caches,
  goals: { SWR: 1, 'TanStack Query': 1 },
  counts: { requests: 1, 'rows rendered': 100 },
});

const writesWork = (size) => ({
  title: `${size} overlapping optimistic writes`,
  run: 'overlapWrites',
  args: { size },
  among: kitAlone,
  counts: { requests: 1, 'updaters run': size },
  tenfold: false,
});

/**
 * Each timed row: a function in `page/` with its arguments, and who runs it. `goals` gives the most
 * that the kit may take as a multiple of a peer's time, or under `ms` as a time, and `counts`
 * the most of what its rounds count. A slow work may state fewer `rounds` and `warmUps`, and leave
 * out the run at ten times the size with `tenfold: false`.
 */
export const works = [
  {
    title: 'Mount 100 selects',
    charted: true,
    run: 'mountForm',
    floor: 'Native',
    args: selects,
    among: kits,
    goals: { Native: 1 },
  },
  {
    title: 'Mount 100 radio groups',
    charted: true,
    run: 'mountForm',
    floor: 'Native',
    args: radios,
    among: kits,
    goals: { Native: 1.6, 'Base UI': 0.25 },
  },
  {
    title: 'Change one select',
    charted: true,
    run: 'changeForm',
    args: selects,
    among: kits,
    goals: { Native: 0.75, 'Base UI': 0.1 },
  },
  {
    title: 'Change one radio group',
    charted: true,
    run: 'changeForm',
    args: radios,
    among: kits,
    goals: { Native: 0.5 },
  },
  {
    title: 'Mount a table of 1,000 rows, a select in each',
    charted: true,
    run: 'mountTable',
    args: { size: 1000 },
    among: kits,
    ...slow,
  },
  {
    title: 'Mount a table of 1,000 rows, a picker in each',
    run: 'mountTable',
    args: { size: 1000, picker: true },
    among: pickerCells,
    goals: { Native: 1, 'Base UI': 1 / 3, Radix: 1 / 3, 'React Aria': 1 / 3 },
    tenfold: false,
  },
  pickerWork('mount and open', 'openCombobox'),
  pickerWork('open', 'openPicker'),
  pickerWork('slowest keystroke', 'typeInCombobox'),
  scrollWork(4000),
  scrollWork(16_000),
  {
    title: 'MultiPicker of 10,000: select all',
    run: 'selectAll',
    args: { size: 10_000 },
    among: kitAlone,
    ...slow,
  },
  {
    title: 'Build a list of 1,000 anew',
    run: 'rebuildList',
    args: { size: 1000 },
    among: lists,
  },
  {
    title: 'Build a list of 1,000 anew, with new icon elements',
    run: 'rebuildList',
    args: { size: 1000, icons: true },
    among: lists,
    counts: { 'icons rendered': 0 },
  },
  {
    title: '1,000 keys, by URL',
    charted: true,
    run: 'read',
    args: { reader: 'UrlReader', size: 1000 },
    among: caches,
    goals: { SWR: 0.5 },
  },
  {
    title: '1,000 keys, by function',
    run: 'read',
    args: { reader: 'FunctionReader', size: 1000 },
    among: caches,
    goals: { SWR: 0.5, 'TanStack Query': 0.2 },
  },
  {
    title: '1,000 readers of one key',
    run: 'read',
    args: { reader: 'UrlReader', size: 1000, keys: 1 },
    among: caches,
    counts: { requests: 1, 'renders per reader': 2 },
  },
  writesWork(30),
  writesWork(300),
  {
    title: 'Refetch 10,000 rows that point to their parent',
    run: 'refetchLinked',
    args: { link: 'toParent', size: 10_000 },
    among: kitAlone,
  },
  {
    title: 'Refetch 10,000 rows that each point to the two before',
    run: 'refetchLinked',
    args: { link: 'toTwoBefore', size: 10_000 },
    among: kitAlone,
  },
  {
    title: 'Combobox of 10,000: mount and open',
    charted: true,
    run: 'openCombobox',
    args: { size: 10_000 },
    among: comboboxes,
    goals: { 'React Aria': 0.5 },
  },
  {
    title: 'Combobox of 10,000: slowest keystroke',
    run: 'typeInCombobox',
    args: { size: 10_000 },
    among: comboboxes,
    goals: { ms: 16 },
  },
  {
    title: '100 chosen of 10,000: mount and open',
    run: 'openCombobox',
    args: several,
    among: multis,
    goals: { 'Base UI': 0.5, Mantine: 0.5 },
  },
  {
    title: '100 chosen of 10,000: slowest keystroke',
    run: 'typeInCombobox',
    args: several,
    among: kitAlone,
    goals: { ms: 16 },
  },
  {
    title: '100 chosen of 10,000: a pick',
    run: 'pickInCombobox',
    args: several,
    among: kitAlone,
    goals: { ms: 16 },
  },
  {
    title: '200,000 matches, cases inline',
    run: 'matchShapes',
    args: { form: 'area', size: 200_000 },
    among: matchers,
  },
  {
    title: '200,000 matches, cases declared once',
    run: 'matchShapes',
    args: { form: 'areaByTable', size: 200_000 },
    among: matchers,
  },
  ...[1000, 10_000].map((size) => ({
    title: `Read a form of ${size.toLocaleString('en')} entries`,
    run: 'readOrder',
    args: { size },
    among: kitAlone,
  })),
  pageWork(2, 'UrlPages', 'by URL'),
  pageWork(100, 'UrlPages', 'by URL'),
  pageWork(2, 'FunctionPages', 'by function'),
  pageWork(100, 'FunctionPages', 'by function'),
];
