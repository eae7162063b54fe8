interface Context {
  title: string;
  args: Record<string, unknown>;
}

/** Parameters that make "show code" give a whole module, for a component with text and callbacks. */
export const componentSource = {
  docs: {
    source: {
      language: 'tsx',
      transform(_: string, { title, args }: Context): string {
        const name = title.split('/').at(-1);
        const attributes = Object.entries(args)
          .filter(([, value]) => value !== undefined)
          .map(([prop, value]) => ` ${prop}=${attribute(value)}`);
        return `import { ${name} } from 'union-kit';
import 'union-kit/styles.css';

export function Example() {
  return <${name}${attributes.join('')} />;
}`;
      },
    },
  },
};

function attribute(value: unknown): string {
  if (typeof value === 'function') return "{() => console.log('Again')}";
  return /["&\n]/.test(`${value}`) ? `{${JSON.stringify(value)}}` : `"${value}"`;
}
