export const whole = (number) => Math.round(number).toLocaleString('en');

export const short = (number) =>
  Number(number.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 3 });

export const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

/** A heading over a table, or nothing where there are no rows. */
export const section = (title, head, rows) =>
  rows.length > 0 ? [`### ${title}`, table(head, rows)] : [];
