'use client';

import Link from 'next/link';
import { useActionState, useEffect, useRef, type ReactElement } from 'react';
import { CheckboxGroup, ErrorNotice, type Draft } from 'union-kit';
import { Reminder, type PaymentMethod } from '@/model/paymentMethod';
import type { SavedMethod } from '@/server/paymentMethods';
import { useText } from '@/text/useText';
import { CustomerPicker } from './CustomerPicker';
import { MethodField } from './MethodField';
import type { SaveResult } from './saveMethod';

interface MethodFormProps {
  saved?: SavedMethod;
  save: (former: SaveResult | null, form: FormData) => Promise<SaveResult>;
}

export function MethodForm({ saved, save }: MethodFormProps): ReactElement {
  const text = useText();
  const [result, action, isSaving] = useActionState(save, null);
  // React resets a form after its action, so what was entered comes back as the defaults.
  const draft: Draft<PaymentMethod> = result?.draft ?? saved ?? {};
  const errors = result?.errors ?? {};

  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    form.current?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  }, [result]);

  return (
    <form ref={form} className="card form" action={action} noValidate>
      <CustomerPicker
        name="customerId"
        defaultValue={typeof draft.customerId === 'number' ? draft.customerId : undefined}
        known={saved?.customer}
        error={errors.customerId}
      />
      <MethodField defaultValue={draft.method} errors={errors} />
      <CheckboxGroup
        label={text.methods.remind}
        name="reminders"
        options={Reminder}
        labels={text.methods.reminders}
        defaultValue={draft.reminders}
        error={errors.reminders}
      />
      {result?.status === 'error' && <ErrorNotice message={text.refusals.form} />}
      <div className="group">
        <button className="button primary" disabled={isSaving}>
          {text.methods.save}
        </button>
        <Link className="button" href="/methods">
          {text.methods.cancel}
        </Link>
      </div>
    </form>
  );
}
