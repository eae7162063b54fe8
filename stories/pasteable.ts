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
      transform(_: string, { title, args }: Context): string {
        const component = title.split('/').at(-1);
        const attributes = Object.entries(args)
          .filter(([, value]) => value !== undefined)
          .map(([name, value]) => `\n      ${attribute(name, value)}`);
        const declaration = args.options
          ? `\nconst Choice = ${literal(args.options, '')} as const;\n`
          : '';
        return `import { ${component} } from 'union-kit';
import 'union-kit/styles.css';
${declaration}
export function Example() {
  return (
    <${component}${attributes.join('')}
    />
  );
}`;
      },
    },
  },
};

function attribute(name: string, value: unknown): string {
  if (value === true) return name;
  if (name === 'options') return 'options={Choice}';
  if (typeof value === 'function') return `${name}={console.log}`;
  const plain = typeof value === 'string' && !/["&\n]/.test(value);
  return plain ? `${name}="${value}"` : `${name}={${literal(value, '      ')}}`;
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
