import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Checked } from '../http/schema.js';
import type { ApiError } from '../state/errors.js';
import type { Content } from './entryState.js';
import { keepUnchanged } from './keepUnchanged.js';

type Schema = StandardSchemaV1 | undefined;

/** Applies a schema to a key's data. The answer is a promise only for an async schema. */
export type Check = (data: unknown, schema: Schema) => Checked | Promise<Checked>;

/** What a reader's schema says of some content, with the last content that it let through. */
export type Validation =
  | { status: 'loading' | 'success'; content: Content | undefined; error?: undefined }
  | { status: 'error'; content: Content | undefined; error: ApiError };

/**
 * Gives the validation of each new box of content, and checks it unless its data and its schema are
 * those of the last. `onLate` says that an async schema has answered.
 */
export function createValidator(
  check: Check,
  initial: Content | undefined,
  onLate: () => void,
): (content: Content | undefined, schema: Schema) => Validation {
  let seen = initial;
  let seenSchema: Schema;
  let validation: Validation = { status: 'success', content: initial };

  function validate({ data }: Content, schema: Schema): Validation {
    const checked = check(data, schema);
    if (!('then' in checked)) return conclude(checked, validation);
    const waiting: Validation = { status: 'loading', content: validation.content };
    void checked.then((late) => {
      if (validation !== waiting) return;
      validation = conclude(late, validation);
      onLate();
    });
    return waiting;
  }

  return (content, schema) => {
    if (content === seen) return validation;
    // A failed write leads back to these. `initialData` has the type that a schema gives, not takes.
    const isOwn = !content || content === initial;
    // With no schema, the entry has kept what is unchanged already, though not from `initialData`.
    if (isOwn || (!schema && seen !== initial)) validation = { status: 'success', content };
    else if (!seen || content.data !== seen.data || schema !== seenSchema) {
      validation = validate(content, schema);
    }
    seen = content;
    seenSchema = schema;
    return validation;
  };
}

function conclude(checked: Checked, { content }: Validation): Validation {
  return checked.error
    ? { status: 'error', content, error: checked.error }
    : { status: 'success', content: { data: keepUnchanged(content?.data, checked.data) } };
}
