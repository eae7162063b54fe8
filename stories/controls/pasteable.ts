import { isValidElement } from 'react';

interface Context {
  title: string;
  args: Record<string, unknown>;
}

/** Parameters that make "show code" give a whole module, with the story's current args. */
export const pasteable = {
  docs: {
    source: {
      language: 'tsx',
      transform(_: string, { title, args: { options, onChange, ...props } }: Context): string {
        const control = title.split('/').at(-1);
        const attributes = Object.entries(props)
          .filter(([, value]) => value !== undefined)
          .map(([name, value]) => `\n      ${name}${value === true ? '' : `=${attribute(value)}`}`);
        return `import { ${control} } from 'union-kit';
import 'union-kit/styles.css';

const Choice = ${literal(options, '')} as const;

export function Example() {
  return (
    <${control}
      options={Choice}${attributes.join('')}
      onChange={(value) => console.log(value)}
    />
  );
}`;
      },
    },
  },
};

function attribute(value: unknown): string {
  return typeof value === 'string' && !value.includes('"')
    ? `"${value}"`
    : `{${literal(value, '      ')}}`;
}

function literal(value: unknown, indent: string): string {
  // The reader has icons of their own, so a placeholder stands for ours.
  if (isValidElement(value)) return '<span>★</span>';
  if (Array.isArray(value)) return `[${value.map((item) => literal(item, indent)).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const entries = Object.entries(value).map(
    ([key, item]) =>
      `${/^\w+$/.test(key) ? key : JSON.stringify(key)}: ${literal(item, `${indent}  `)}`,
  );
  const line = `{ ${entries.join(', ')} }`;
  return line.length < 90
    ? line
    : `{\n${entries.map((entry) => `${indent}  ${entry},\n`).join('')}${indent}}`;
}
