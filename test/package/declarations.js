import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../docs/markdown.js';
import { compile } from '../types/compile.js';

const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const specifier = (subpath) => manifest.name + subpath.slice(1);

export const entryPoints = Object.keys(manifest.exports).map(specifier);

/** Loads the built declarations: the kit's own files, and what each entry point exports. */
export function loadDeclarations() {
  const modules = Object.keys(manifest.exports)
    .filter((subpath) => manifest.exports[subpath].import)
    .map(specifier);
  const path = join(ROOT, 'entryPoints.ts');
  const { program } = compile({ [path]: modules.map((name) => `import '${name}';`).join('\n') });
  const checker = program.getTypeChecker();

  const exports = program.getSourceFile(path).statements.flatMap(({ moduleSpecifier }) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier)).map((symbol) => ({
      entryPoint: moduleSpecifier.text,
      name: symbol.name,
      symbol: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    })),
  );
  const dist = join(ROOT, 'dist').replaceAll('\\', '/');
  const files = program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(`${dist}/`));
  return { checker, exports, files };
}
