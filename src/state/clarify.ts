import { MAX_DEPTH, MAX_MEMBERS, NAMES, findServerMessage, isTable } from './serverMessage.js';

/** Rarer names, by their letters alone, with the usual name that each stands for. */
const ALIASES: Record<string, string> = {
  'hydra:description': 'detail',
  errordescription: 'error_description',
  errormessage: 'message',
  errormessages: 'message',
  defaultmessage: 'message',
  messages: 'errors',
  issues: 'errors',
  violations: 'errors',
  invalidparams: 'errors',
  embedded: 'errors',
};
/** A heading over field errors, which say more. */
const HEADING = /^(validation (failed|error)|the given data was invalid|bad request$)/i;
/** In a table, these hold a message, more errors, or the errors of the whole form. */
const NO_FIELD = /errors$|^(error|detail|details|message|json|data|base|__all__|\d*|\$)$/i;
const INTERNAL = /^(stack|(stack|back)?traces?|traceback)$/;

/** `findServerMessage`, which also knows rarer shapes, and names the field that was refused. */
export function findClearMessage(body: unknown): string | undefined {
  return findServerMessage(clarify(body, '', 0));
}

/** A copy of a value under `name`, in the usual shape and with words that stand alone. */
function clarify(value: unknown, name: string, depth: number): unknown {
  if (typeof value === 'string') return findServerMessage(parseZodIssues(value)) ?? value;
  if (typeof value !== 'object' || !value || depth > MAX_DEPTH) return value;
  if (Array.isArray(value)) {
    return value.slice(0, MAX_MEMBERS).map((item) => clarify(item, '', depth + 1));
  }

  const hasFields = isTable(value, name);
  const clear: Record<string, unknown> = Object.create(null);
  for (const [given, member] of Object.entries(value).slice(0, MAX_MEMBERS)) {
    const key = name === 'errors' ? given : usualName(given);
    const text = findServerMessage(clarify(member, key, depth + 1), key);
    if (!text || isInternal(key)) continue;
    if (hasFields) clear[key] ??= [nameField(text, key)];
    else if (NAMES.includes(key) && (key === given || !clear[key])) clear[key] = [text];
  }
  if (clear.errors && HEADING.test(`${clear.message}`)) delete clear.message;
  return clear;
}

function usualName(name: string): string {
  const letters = lettersOf(name);
  if (NAMES.includes(letters)) return letters;
  return Object.hasOwn(ALIASES, letters) ? ALIASES[letters]! : name;
}

/** Rails says "can't be blank", and Django "This field is required." */
function nameField(text: string, key: string): string {
  const isClear = NO_FIELD.test(key) || lettersOf(text).includes(lettersOf(key));
  return isClear ? text : `${key}: ${text}`;
}

/** Whether a name holds a stack trace. */
export function isInternal(name: string): boolean {
  return INTERNAL.test(lettersOf(name));
}

function lettersOf(text: string): string {
  return text.toLowerCase().replace(/[\s_-]/g, '');
}

/** Zod's message, which tRPC and Hono pass on, is its list of issues as JSON. */
export function parseZodIssues(text: string): unknown {
  try {
    return /^\[\s*{/.test(text) ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}
