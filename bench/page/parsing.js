import { check } from './stage.jsx';

/** Reads and validates a form of `size` entries, four to a row. */
export async function readOrder({ parseOrder }, { size }) {
  const form = new FormData();
  for (let row = 0; row < size / 4; row++) {
    const line = { kind: 'item', name: `Item ${row}`, count: row, gift: 'on' };
    for (const [key, value] of Object.entries(line)) form.append(`lines.${row}.${key}`, value);
  }
  const start = performance.now();
  const { data, message } = await parseOrder(form);
  const ms = performance.now() - start;
  check(data?.lines.at(-1).count === size / 4 - 1, message);
  return { ms };
}
