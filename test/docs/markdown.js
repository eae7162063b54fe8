import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../../');

const FENCED = /^( *)(`{3,})(\w*).*\n([^]*?)^ *\2$/gm;

const lineAt = (text, index) => text.slice(0, index).split('\n').length;

export const readPage = (page) => readFileSync(join(ROOT, page), 'utf8');

/** The paths of the README and the docs' pages, from the repository's root. */
export function listPages() {
  const pagesIn = (folder) =>
    readdirSync(join(ROOT, folder))
      .filter((name) => name.endsWith('.md'))
      .map((name) => folder + name);
  return [
    '',
    'docs/',
    'docs/guides/',
    'docs/reference/',
    'examples/billing/',
    'examples/tracker/',
  ].flatMap(pagesIn);
}

/** The fenced blocks of a text, each with the number of its first line of code. */
export function codeBlocks(text) {
  return [...text.matchAll(FENCED)].map(({ 3: language, 4: code, index }) => ({
    language,
    code,
    line: lineAt(text, index) + 1,
  }));
}

/** A page's samples that start with a file name in a comment, by that name. */
export function namedSamples(page) {
  const named = codeBlocks(readPage(page)).map(({ code }) => [code.match(/^\/\/ (\S+)\n/), code]);
  return new Map(named.filter(([name]) => name).map(([name, code]) => [name[1], code]));
}

const withoutBlocks = (text) => text.replace(FENCED, (block) => block.replace(/.+/g, ''));

/** The targets of a text's links and images, in Markdown or HTML, each with its line. */
export function links(text) {
  const prose = withoutBlocks(text).replace(/`[^`\n]*`/g, '');
  const link = /\]\(([^)\s]+)|\b(?:href|src|srcset)="([^"\s]+)|^\[[^\]^]+\]: +(\S+)/gm;
  return [...prose.matchAll(link)].map((found) => ({
    target: found[1] ?? found[2] ?? found[3],
    line: lineAt(prose, found.index),
  }));
}

/** The fragments that a git host gives to a text's headings. */
export function anchors(text) {
  return [...withoutBlocks(text).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}
