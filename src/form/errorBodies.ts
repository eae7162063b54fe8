import { isInternal, parseZodIssues } from '../state/clarify.js';
import type { Problem } from './errorTable.js';
import { dottedName, findLocation, nameInTable, toCamelCase } from './serverNames.js';

type Json = Record<string, unknown>;

/** Names under which a body has a table of messages by field. */
const TABLE = /^((field|validation)_?)?errors$|^ModelState$/i;
/** Names under which a body may have all that once more. */
const WRAPPERS = ['message', 'error', 'data', 'zodError', 'body', 'detail', 'details', '_embedded'];
/** Where an item of a list has its words, the most telling first. */
const MESSAGES = ['detail', 'message', 'msg', 'defaultMessage', 'reason', 'title', 'description'];
const MAX_WRAPPERS = 4;
const MAX_DEPTH = 100;

const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && !!value && !ArrayBuffer.isView(value);

const isText = (value: unknown): value is string => typeof value === 'string' && !!value.trim();

const messageOf = (item: Json): string | undefined => MESSAGES.map((key) => item[key]).find(isText);

/** What an error's body says of fields, in whichever framework's format. */
export function findProblems(body: unknown, wrappers = 0): Problem[] {
  if (typeof body === 'string') return readItems(parseZodIssues(body));
  if (!isObject(body) || wrappers > MAX_WRAPPERS) return [];
  // In GraphQL, `path` leads into the reply.
  if ('data' in body && Array.isArray(Object(body.errors)[0]?.path)) return [];

  const items = [body, ...Object.values(body)].map(readItems).find(({ length }) => length);
  if (items) return items;

  const key = Object.keys(body).find((name) => TABLE.test(name) && !Array.isArray(body[name]));
  if (key && isObject(body[key])) {
    const problems = readTable(body[key].fieldErrors ?? body[key], [], true);
    // ASP.NET names its C# properties, though by default it takes them in camel case.
    const isAspNet = isText(body.title) || key === 'ModelState';
    return isAspNet ? problems.map(([name, text]) => [toCamelCase(name), text]) : problems;
  }
  // Rails and Django REST send the table alone.
  if (!body.error && Object.values(body).every(isObject)) return readTable(body, [], false);
  const wrapped = WRAPPERS.map((name) => findProblems(body[name], wrappers + 1));
  return wrapped.find(({ length }) => length) ?? [];
}

/** Reads a list whose items each say where they belong. */
function readItems(list: unknown): Problem[] {
  if (!Array.isArray(list)) return [];
  return list.filter(isObject).flatMap((item): Problem[] => {
    const message = messageOf(item);
    const steps = message && findLocation(item);
    return steps ? [[dottedName(steps), message]] : [];
  });
}

/**
 * Reads messages that are nested by field. Only `isNamed`, under a name such as `errors`, is a lone
 * string one of them: elsewhere it may be a code or a stack trace.
 */
function readTable(value: unknown, steps: string[], isNamed: boolean): Problem[] {
  if (isText(value)) {
    // Phoenix sends `{ "errors": { "detail": "Not Found" } }`.
    return isNamed && steps.join() !== 'detail' ? [[nameInTable(steps), value]] : [];
  }
  if (!isObject(value) || steps.length > MAX_DEPTH) return [];
  const message = Array.isArray(value) ? value.map(textOf).find(isText) : codedMessage(value);
  if (message) return [[nameInTable(steps), message]];

  // Zod's trees have a value's own errors at each level, and its parts beside them.
  const noField = Array.isArray(value.errors) ? ['errors', 'properties', 'items'] : ['_errors'];
  return Object.entries(value).flatMap(([key, part]) =>
    !isNamed && isInternal(key)
      ? []
      : readTable(part, [...steps, noField.includes(key) ? '' : key], isNamed),
  );
}

const textOf = (item: unknown): unknown => (isObject(item) ? (item.message ?? item.msg) : item);

/** A message that comes with its code, as in Mongoose. Alone, `message` is a field's name. */
function codedMessage({ message, code, kind, type }: Json): string | undefined {
  return isText(message) && (code ?? kind ?? type) !== undefined ? message : undefined;
}
