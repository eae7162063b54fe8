import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { readPage } from '../docs/markdown.js';
import { entryPoints, loadDeclarations } from './declarations.js';
import { membersOf } from './members.js';

export const REPORT = new URL('surface.txt', import.meta.url);
export const RELEASED = new URL('released.txt', import.meta.url);

export const sortedSet = (names) => [...new Set(names)].sort();

export const readReleased = () => readFileSync(RELEASED, 'utf8').split(/\r?\n/).filter(Boolean);

/** The public classes and tokens: the first column of the theming page's tables. */
export function styleNames() {
  const cells = readPage('docs/reference/styles.md').match(/^\|[^|]+/gm);
  return sortedSet(cells.join().match(/(?<=`)(\.|--)union-[\w-]+(?=`)/g));
}

/** The built package's surface: a report to read in review, and a list of every name in it. */
export function readSurface() {
  const declarations = loadDeclarations();
  const exports = declarations.exports.map(({ entryPoint, name, symbol }) => {
    const kind = symbol.flags & ts.SymbolFlags.Value ? 'value' : 'type';
    return `${entryPoint}: ${kind} ${name}`;
  });
  const members = declarations.exports.flatMap((each) => membersOf(each, declarations));
  const sections = {
    'Entry points': entryPoints,
    Exports: sortedSet(exports),
    'Classes and tokens': styleNames(),
    'Declarations, with the unexported types that they use': printDeclarations(declarations.files),
  };
  const report = [
    'The public surface of union-kit. `npm run surface` writes this file.',
    ...Object.entries(sections).map(([title, lines]) => `## ${title}\n\n${lines.join('\n')}`),
  ];
  return {
    report: `${report.join('\n\n')}\n`,
    names: sortedSet([...entryPoints, ...exports, ...members, ...styleNames()]),
  };
}

/** By name, so that moving code about changes nothing. Overloads keep their order. */
function printDeclarations(files) {
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const nameOf = (node) => (node.declarationList?.declarations[0] ?? node).name?.text;
  const statements = files.flatMap((file) => file.statements.filter(nameOf));
  return sortedSet(statements.map(nameOf)).flatMap((name) =>
    statements
      .filter((node) => nameOf(node) === name)
      .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())),
  );
}
