import { fileURLToPath } from 'node:url';
import { compile } from './compile.js';

const PROBE = fileURLToPath(new URL('probe.tsx', import.meta.url));

/** Each way to match with the kit, given the text of the cases. */
export const kitForms = {
  matchBy: (cases) => `import { matchBy } from 'union-kit';\nmatchBy(value, 'kind', { ${cases} });`,
  Match: (cases) =>
    `import { Match } from 'union-kit';\n<Match value={value} by="kind" cases={{ ${cases} }} />;`,
};

/**
 * The type instantiations that the built package costs for one exhaustive match over `size`
 * variants, each with a field of its own that its case reads.
 */
export function measureMatch(size, form = kitForms.matchBy) {
  const numbers = Array.from({ length: size }, (_, index) => index);
  const union = numbers.map((n) => `{ kind: 'k${n}'; field${n}: number }`).join(' | ');
  const cases = numbers.map((n) => `k${n}: (variant) => variant.field${n}`).join(', ');
  return countInstantiations(`declare const value: ${union};\n${form(cases)}`);
}

/** The same for a table of `size` members with fields of their own, and a badge and tabs over it. */
export function measureTable(size) {
  const list = (toText) => Array.from({ length: size }, (_, n) => toText(n)).join(', ');
  return countInstantiations(`import { Badge, Tabs, describeEnum } from 'union-kit';
    const Kind = { ${list((n) => `K${n}: 'k${n}'`)} } as const;
    const Table = describeEnum(Kind, {
      ${list((n) => `k${n}: { label: 'K${n}', tone: 'info', rank: ${n}, ${n % 2 ? 'odd: true' : ''} }`)}
    });
    Table.filter(({ rank, odd }) => odd && rank > 9);
    <Badge options={Table} value="k0" />;
    <Tabs options={Table} panels={{ ${list((n) => `k${n}: null`)} }} />;`);
}

/** The same for a form of `size` variants with `size` fields each, in rows that hold themselves. */
export function measureForm(size) {
  const list = (toText, joint) => Array.from({ length: size }, (_, n) => toText(n)).join(joint);
  const types = ['string', 'number', 'true', "('a' | 'b')[]", '{ city: string }'];
  const fields = (variant) => list((n) => `f${variant}_${n}: ${types[n % types.length]}`, '; ');
  return countInstantiations(`import type { Draft, FormResult } from 'union-kit';
    type Variant = ${list((n) => `{ kind: 'k${n}'; ${fields(n)}; rows: Variant[] }`, ' | ')};
    declare const saved: { variant: Variant };
    declare const result: FormResult<typeof saved>;
    const draft: Draft<Variant> = result.draft.variant ?? saved.variant;
    result.errors['variant.f3_4.city'] ?? result.errors['variant.rows.0.kind'];
    if (draft.kind === 'k3') draft.f3_4?.city;`);
}

/** The type instantiations that checking a module takes. Throws unless it compiles. */
export function countInstantiations(text, path = PROBE) {
  const { program, messages } = compile({ [path]: text });
  if (messages[path].length > 0) throw new Error(messages[path][0].text);
  return program.getInstantiationCount();
}
