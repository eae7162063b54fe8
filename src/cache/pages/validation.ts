import type { StandardSchemaV1 } from '@standard-schema/spec';
import { checkData } from '../../http/schema.js';
import type { Checked } from '../../http/schema.js';
import { keepUnchanged } from '../keepUnchanged.js';

type Schema = StandardSchemaV1 | undefined;

/**
 * Gives what a schema makes of each page, as a promise where it is async. `read` stands for the
 * refresh that brought them.
 */
export type PageCheck = (
  pages: unknown[],
  schema: Schema,
  read: unknown,
) => Checked | Promise<Checked>;

interface Known {
  page: unknown;
  schema: Schema;
  read: unknown;
  checked: Checked | Promise<Checked>;
  data?: unknown;
}

/**
 * Remembers each page's result, so that a further page costs the same however many there are. An
 * inline schema is new at each render, so a new one alone counts only from the next refresh.
 */
export function createPageCheck(): PageCheck {
  const known: Known[] = [];

  return (pages, schema, read) => {
    if (!schema) return { data: pages };
    const checks = pages.map((page, index) => {
      const old = known[index];
      if (old && old.page === page && (old.schema === schema || old.read === read)) {
        old.read = read;
        return old.checked;
      }
      const checked = checkData(page, schema);
      const fresh = (known[index] = { page, schema, read, checked, data: old?.data });
      return (fresh.checked =
        'then' in checked ? checked.then((late) => keep(fresh, late)) : keep(fresh, checked));
    });
    const isLate = checks.some((checked) => 'then' in checked);
    return isLate ? Promise.all(checks).then(join) : join(checks as Checked[]);
  };
}

function keep(known: Known, checked: Checked): Checked {
  if (!checked.error) known.data = checked.data = keepUnchanged(known.data, checked.data);
  return (known.checked = checked);
}

function join(checks: Checked[]): Checked {
  return (
    checks.find(({ error }) => error) ?? {
      data: checks.map((checked) => !checked.error && checked.data),
    }
  );
}
