import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import type { Remedy } from '../enum/shapes.js';
import type { Draft } from './draft.js';
import { MAX_ENTRIES, readEntries, type EntryValue } from './entries.js';
import { errorTable, type ErrorTable } from './errorTable.js';
import { describeSchema } from './jsonSchema.js';
import { MAX_DEPTH, readForm } from './readForm.js';

interface FormState<Input> {
  /** The first message for each field, by its dotted name. It is empty after a success. */
  errors: ErrorTable<Input>;
  /** What was entered, less files, for `defaultValue`. It has the passwords too. */
  draft: Draft<Input>;
}

interface FormSuccess<Input, Output> extends FormState<Input> {
  status: 'success';
  /** What the schema gave. */
  data: Output;
  message?: undefined;
}

interface FormFailure<Input> extends FormState<Input> {
  status: 'error';
  /** A message that belongs to no field, or else the first field's. */
  message: string;
  data?: undefined;
}

/**
 * What `parseForm` gives: plain data that a server action can return.
 *
 * @example
 * type SignUpResult = FormResult<{ email: string }>;
 */
export type FormResult<Input, Output = Input> = FormSuccess<Input, Output> | FormFailure<Input>;

type FormSchema<Text extends string, Input, Output> = StandardSchemaV1<Input, Output> &
  StandardJSONSchemaV1<Input, Output> &
  Remedy<Text>;

/**
 * Turns a form's text into the types that a schema wants, and validates it. Names are dotted, as
 * in `lines.0.count`, and a union's tag picks its variant. Whatever the form holds, it does not
 * throw.
 *
 * @example
 * const Order = z.object({ size: z.enum(['s', 'l']), count: z.number(), gift: z.boolean() });
 * const result = await parseForm(Order, formData);
 * if (result.status === 'error') console.log(result.errors.count, result.draft.count);
 * else console.log(result.data.count + 1);
 */
export async function parseForm<Input, Output>(
  schema: FormSchema<
    'Use Zod 4.2 or ArkType 2.1.28 or later, or wrap a Valibot schema in toStandardJsonSchema',
    Input,
    Output
  >,
  form: FormData | URLSearchParams,
): Promise<FormResult<Input, Output>> {
  if (!schema?.['~standard']?.jsonSchema) {
    throw new TypeError(
      'union-kit: parseForm needs a schema that gives its shape as Standard JSON Schema. Use Zod 4.2 or ArkType 2.1.28 or later. Wrap a Valibot schema in toStandardJsonSchema, and one of Zod Mini in z.toJSONSchema.',
    );
  }
  // Anyone can call a server action, with any argument.
  if (typeof form?.getAll !== 'function') {
    return refusal('No form was sent. Pass FormData or URLSearchParams to parseForm.');
  }
  const entries = readEntries(form as Iterable<[string, EntryValue]>);
  if (!entries) return refusal(`The form has over ${MAX_ENTRIES} entries. Send it in parts.`);
  const reading = readForm(describeSchema(schema), entries);
  if (!reading) return refusal(`The form is nested over ${MAX_DEPTH} levels deep. Nest it less.`);

  const { value, refusals } = reading;
  // The draft was read by the schema's shape, of which `Input` is the type.
  const draft = (reading.draft ?? {}) as Draft<Input>;
  const result = await schema['~standard'].validate(value);
  if (!result.issues && !refusals.length) {
    return { status: 'success', data: result.value, errors: {}, draft };
  }
  const problems = [
    ...refusals,
    ...Array.from(result.issues ?? [], (issue) => [nameOf(issue, value), issue.message] as const),
  ];
  const [, message = 'Invalid input'] = problems.find(([name]) => !name) ?? problems[0] ?? [];
  return {
    status: 'error',
    message,
    errors: errorTable<Input>(problems),
    draft,
  };
}

function refusal<Input>(message: string): FormFailure<Input> {
  return { status: 'error', message, errors: {}, draft: {} as Draft<Input> };
}

/** The name of the field that an issue is about. A list's item has the list's; a row has its own. */
function nameOf({ path = [] }: StandardSchemaV1.Issue, input: unknown): string {
  const keys: string[] = [];
  let value = input;
  for (const step of path) {
    const key = String(typeof step === 'object' ? step.key : step);
    const part: unknown = Object(value)[key];
    const isRow = typeof part === 'object' && part && !(part instanceof Blob);
    if (Array.isArray(value) && !isRow) break;
    keys.push(key);
    value = part;
  }
  return keys.join('.');
}
