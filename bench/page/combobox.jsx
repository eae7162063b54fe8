import { useState } from 'react';
import { check, mount, nextFrame, timed, until } from './stage.jsx';

const WORDS = ['Amber', 'Birch', 'Côte', 'Delta', 'Elm', 'Fjörd', 'Grove', 'Heath', 'Isle', 'Lake'];
const listed = () =>
  [...document.querySelectorAll('[role=option]')].map((option) => option.textContent);

function prepare({ size, chosen, picker }) {
  const names = Array.from(
    { length: size },
    (_, n) => `${WORDS[n % 10]} ${WORDS[Math.floor(n / 10) % 10]} ${n}`,
  );
  return { names, chosen, picker, items: names.map((name) => ({ value: name, label: name })) };
}

/** A field of several members, under a parent that holds them. */
function Several({ Field, names, chosen }) {
  const [value, setValue] = useState(() => names.slice(1, chosen + 1));
  return (
    <div data-chosen={value.length}>
      <Field names={names} value={value} onChange={setValue} />
    </div>
  );
}

function mountPicker(contender, options) {
  mount(contender, <contender.SearchablePicker {...options} />);
  return document.querySelector('button');
}

/** Gives its search box. */
async function pressOpen(button) {
  button.focus();
  button.click();
  await until(() => listed().length >= 8, 'a screenful of options');
  return [...document.querySelectorAll('input')].findLast((input) => input.offsetWidth > 1);
}

async function open(contender, options) {
  if (options.picker) return pressOpen(mountPicker(contender, options));
  const field = options.chosen ? (
    <Several Field={contender.MultiField} {...options} />
  ) : (
    <contender.ComboboxField {...options} />
  );
  const input = mount(contender, field).querySelector('input:not([type=hidden])');
  input.focus();
  input.dispatchEvent(
    new KeyboardEvent('keydown', { key: 'ArrowDown', bubbles: true, cancelable: true }),
  );
  await until(() => listed().length >= 8, 'a screenful of options');
  return input;
}

export async function openCombobox(contender, args) {
  const options = prepare(args);
  const ms = await timed(() => open(contender, options));
  check(listed()[0] === options.names[0], 'the first option is not shown');
  return { ms };
}

/** Opens a picker that has been mounted before. */
export async function openPicker(contender, args) {
  const options = prepare(args);
  const button = mountPicker(contender, options);
  await nextFrame();
  const ms = await timed(() => pressOpen(button));
  check(listed()[0] === options.names[0], 'the first option is not shown');
  return { ms };
}

export async function selectAll(contender, args) {
  const { names } = prepare(args);
  mount(contender, <Several Field={contender.SelectAllPicker} names={names} chosen={0} />);
  await pressOpen(document.querySelector('button'));
  await nextFrame();
  const isDone = () => document.querySelector(`[data-chosen='${args.size}']`);
  const ms = await timed(() => {
    document.querySelector('[role=option]').click();
    return Promise.resolve().then(() => until(isDone, 'all to be chosen'));
  });
  return { ms };
}

/** Scrolls a picker down to `row`, a screenful at a time, and gives the mean of the next 50 steps. */
export async function scrollPicker(contender, { row, ...args }) {
  await pressOpen(mountPicker(contender, prepare(args)));
  const list = document.querySelector('[role=listbox]');
  const firstRow = () => Number(list.querySelector('[role=option]').ariaPosInSet);
  function step() {
    list.scrollTop += list.clientHeight;
    // The browser's own event would wait for a frame.
    list.dispatchEvent(new Event('scroll'));
  }
  while (firstRow() < row) step();
  const ms = await timed(() => Array.from({ length: 50 }, step));
  check(firstRow() > row + 300, 'the list has not moved');
  return { ms: ms / 50 };
}

// The kit also lists the labels that have the words in another order.
function fits(label, text) {
  const [first, second = ''] = text.split(' ');
  return label.toLowerCase().includes(first) && new RegExp(`\\b${second}`, 'i').test(label);
}

function enterText(input, text) {
  Reflect.set(HTMLInputElement.prototype, 'value', text, input);
  input.dispatchEvent(new InputEvent('input', { inputType: 'insertText', bubbles: true }));
}

/** Types a word, and gives the slowest of its keystrokes. */
export async function typeInCombobox(contender, args) {
  const input = await open(contender, prepare(args));
  let ms = 0;
  for (const text of ['l', 'la', 'lak', 'lake', 'lake e']) {
    await nextFrame();
    const matches = () => listed().length >= 5 && listed().every((label) => fits(label, text));
    const time = await timed(() => {
      enterText(input, text);
      return Promise.resolve().then(() => until(matches, `the matches of "${text}"`));
    });
    ms = Math.max(ms, time);
  }
  return { ms };
}

/** Picks a result of a search, which adds a chip and brings the whole list back. */
export async function pickInCombobox(contender, args) {
  const input = await open(contender, prepare(args));
  enterText(input, 'lake lake 9');
  await until(
    () => listed().length && listed().every((label) => label.includes('Lake')),
    'the matches',
  );
  await nextFrame();
  const isDone = () => document.querySelector(`[data-chosen='${args.chosen + 1}']`) && !input.value;
  const ms = await timed(() => {
    document.querySelectorAll('[role=option][aria-selected=false]')[3].click();
    return Promise.resolve().then(() => until(isDone, 'the pick'));
  });
  return { ms };
}
