import { BARE_KIT, KIT } from './contenders.js';

const PANEL = { width: 450, height: 170, labels: 110, bars: 250, row: 20 };
const CHARTED_BYTES = ['Select, RadioGroup, SegmentedControl', 'useApi, AsyncView'];

const topOf = (index) => 20 + Math.floor(index / 2) * PANEL.height;
const barAt = (row) => 30 + row * PANEL.row;

function panel({ title, unit, values }, index) {
  const entries = Object.entries(values);
  const most = Math.max(...Object.values(values));
  const bars = entries.map(([name, value], row) => {
    const y = barAt(row);
    const width = Math.max((value / most) * PANEL.bars, 1.5);
    const fill = name === KIT ? '#4f46e5' : '#b4b8c5';
    return `<text x="${PANEL.labels - 8}" y="${y + 11}" text-anchor="end">${name}</text>
<rect x="${PANEL.labels}" y="${y}" width="${width.toFixed(1)}" height="14" rx="3" fill="${fill}"/>
<text x="${(PANEL.labels + width + 6).toFixed(1)}" y="${y + 11}">${Number(value.toPrecision(3))} ${unit}</text>`;
  });
  return `<g transform="translate(${20 + (index % 2) * PANEL.width} ${topOf(index)})">
<text y="14" font-size="14" font-weight="600">${title.replaceAll('`', '')}</text>
${bars.join('\n')}
</g>`;
}

/** An SVG of bar charts, one for each headline figure. Shorter is better in all of them. */
export function chart({ bytes, works }) {
  const sizes = bytes
    .filter(({ exports }) => CHARTED_BYTES.includes(exports))
    .map((row) => ({
      title: `${row.title}, gzipped`,
      unit: 'kB',
      values: Object.fromEntries(
        Object.entries({ [KIT]: row.bytes, ...row.peers }).map(([name, size]) => [
          name,
          size / 1000,
        ]),
      ),
    }));
  const times = works
    .filter(({ charted }) => charted)
    .map(({ title, times }) => ({
      title,
      unit: 'ms',
      values: Object.fromEntries(
        Object.entries(times)
          .filter(([name]) => name !== BARE_KIT)
          .map(([name, { ms }]) => [name, ms]),
      ),
    }));
  const panels = [...sizes, ...times];
  const bottoms = panels.map(
    ({ values }, index) => topOf(index) + barAt(Object.keys(values).length),
  );
  const size = `${2 * PANEL.width + 20} ${Math.max(...bottoms) + 14}`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${size}" font-family="system-ui, sans-serif" font-size="12" fill="#1c1d22">
<rect width="100%" height="100%" rx="12" fill="#fff"/>
${panels.map(panel).join('\n')}
</svg>
`;
}
