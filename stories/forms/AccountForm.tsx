import { useActionState } from 'react';
import type { ReactElement } from 'react';
import { CheckboxGroup, Select, VariantField, parseForm } from 'union-kit';
import type { Draft, FormResult } from 'union-kit';
import { z } from 'zod';

const Notice = z.enum(['due', 'paid']);
const Method = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('debit'),
    iban: z.string().min(15, 'This is too short for an IBAN.'),
  }),
  z.object({ kind: z.literal('invoice'), days: z.literal([0, 14, 30], 'Choose a term.') }),
]);
const Account = z.object({ method: Method, notify: z.array(Notice) });
type Account = z.infer<typeof Account>;

export function AccountForm({ onSave }: { onSave: (account: Account) => void }): ReactElement {
  // In Next.js, this is a server action.
  async function save(_: unknown, form: FormData): Promise<FormResult<Account>> {
    const result = await parseForm(Account, form);
    if (result.status === 'success') onSave(result.data);
    return result;
  }
  const [result, action] = useActionState(save, undefined);
  const { errors, draft } = result ?? {};
  return (
    <form className="stack" action={action}>
      <VariantField<Draft<Account['method']>, 'kind'>
        label="Pay by"
        name="method.kind"
        by="kind"
        defaultValue={draft?.method ?? { kind: 'debit' }}
        defaults={{ debit: {}, invoice: {} }}
        cases={{
          debit: ({ iban }) => (
            <label className="text-field">
              IBAN
              <input name="method.iban" defaultValue={iban} />
              <span role="alert">{errors?.['method.iban']}</span>
            </label>
          ),
          invoice: ({ days }) => (
            <Select
              label="Term"
              name="method.days"
              options={{ AtOnce: 0, TwoWeeks: 14, OneMonth: 30 }}
              defaultValue={days}
              error={errors?.['method.days']}
            />
          ),
        }}
      />
      <CheckboxGroup
        label="Notify me when"
        name="notify"
        options={Notice.enum}
        defaultValue={draft?.notify}
      />
      <div className="row">
        <button className="button primary">Save</button>
      </div>
    </form>
  );
}
