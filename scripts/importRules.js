// ESLint rules for the imports of src/. They count imports of types, which the usual plugins skip.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { nameOf, resolveImport } from './sourceFiles.js';

const CONTROLS = ['field', 'search', 'listbox', 'popup', 'options', 'dom', 'messages'];
const DATA = ['client', 'cache', 'http', 'form'];
/** Each folder may import from itself and from those after it. */
const ORDER = ['components', 'hooks', ...CONTROLS, ...DATA, 'state', 'union', 'enum'];
const WITH_REACT = ['index.ts', 'components', 'hooks', ...CONTROLS];

const folderOf = (file) => nameOf(file).split('/')[0];

/** A rule that reports what `findProblem` says of each import and re-export. */
function importRule(findProblem) {
  return {
    create(context) {
      function check({ source }) {
        const message = source?.value && findProblem(context.filename, source.value);
        if (message) context.report({ node: source, message });
      }
      return {
        'ImportDeclaration, ImportExpression, TSImportType': check,
        'ExportAllDeclaration, ExportNamedDeclaration': check,
      };
    },
  };
}

function findWrongDirection(file, specifier) {
  const from = folderOf(file);
  if (/^union-kit(\/|$)/.test(specifier)) return 'Import the module, not an entry point.';
  if (/^react(-dom)?(\/|$)/.test(specifier) && !WITH_REACT.includes(from)) {
    return 'union-kit/core has to run without React.';
  }
  const target = resolveImport(file, specifier);
  if (!target || from === 'index.ts') return undefined;
  const to = folderOf(target);
  if (!ORDER.includes(to)) return `Import a module of one of these folders: ${ORDER.join(', ')}.`;
  if (CONTROLS.includes(from) && DATA.includes(to))
    return 'Controls and data meet only in src/state.';
  const first = from === 'core.ts' ? 'client' : from;
  if (ORDER.indexOf(to) < ORDER.indexOf(first)) {
    return `src/${from} may not import src/${to}. Imports point one way: ${ORDER.join(' → ')}.`;
  }
  return undefined;
}

function findCircle(file, specifier) {
  const target = resolveImport(file, specifier);
  const route = target && findRoute(target, file, new Set());
  return route && `These imports form a circle: ${[file, ...route].map(nameOf).join(' → ')}.`;
}

/** The files through which `from` imports `to`, both included. */
function findRoute(from, to, visited) {
  if (from === to) return [to];
  if (visited.has(from)) return undefined;
  visited.add(from);
  for (const { fileName } of ts.preProcessFile(readFileSync(from, 'utf8')).importedFiles) {
    const next = resolveImport(from, fileName);
    const route = next && findRoute(next, to, visited);
    if (route) return [from, ...route];
  }
  return undefined;
}

export const importRules = {
  rules: { direction: importRule(findWrongDirection), 'no-circle': importRule(findCircle) },
};
