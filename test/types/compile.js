import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const { config } = ts.readConfigFile(here('tsconfig.json'), ts.sys.readFile);
const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, here('.'));

// Parsing the libraries is most of the work, and they are the same for each program.
const parsed = new Map();

/**
 * Type-checks modules, given as text by absolute path, against the built package. Gives each one's
 * messages, with lines and columns counted from 0.
 */
export function compile(modules) {
  if (!existsSync(here('../../dist/index.d.ts'))) {
    throw new Error('The package is not built. Run `npm run build` first.');
  }
  const host = ts.createCompilerHost(options);
  const readFromDisk = host.getSourceFile;
  host.getSourceFile = (name, settings) => {
    const text = modules[resolve(name)];
    if (text !== undefined) return ts.createSourceFile(name, text, settings);
    if (!parsed.has(name)) parsed.set(name, readFromDisk(name, settings));
    return parsed.get(name);
  };
  const paths = Object.keys(modules);
  const program = ts.createProgram(paths, options, host);
  const messagesOf = (file) =>
    [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start, length, code, messageText }) => {
        const { line, character } = file.getLineAndCharacterOfPosition(start);
        const text = ts.flattenDiagnosticMessageText(messageText, '\n');
        return { line, column: character, length, code, text };
      },
    );
  const messages = paths.map((path) => [path, messagesOf(program.getSourceFile(path))]);
  return { program, messages: Object.fromEntries(messages), version: ts.version };
}
