import type { ReactElement } from 'react';
import { Select, VariantField, type Draft } from 'union-kit';
import { TERMS, type Method } from '@/model/paymentMethod';
import { useText } from '@/text/useText';
import { Field } from '@/ui/Field';
import { DeliveryField } from './DeliveryField';
import type { SaveResult } from './saveMethod';

interface MethodFieldProps {
  defaultValue: Draft<Method> | undefined;
  errors: SaveResult['errors'];
}

export function MethodField({ defaultValue, errors }: MethodFieldProps): ReactElement {
  const text = useText();
  return (
    <VariantField<Draft<Method>, 'kind'>
      label={text.methods.kind}
      name="method.kind"
      by="kind"
      labels={text.kinds}
      error={errors['method.kind']}
      defaultValue={defaultValue ?? { kind: 'debit' }}
      defaults={{ debit: {}, transfer: { days: 30, send: { by: 'email' } }, prepaid: {} }}
      cases={{
        debit: ({ iban, mandate }, update) => (
          <>
            <Field
              label={text.methods.iban}
              name="method.iban"
              spellCheck={false}
              defaultValue={iban}
              onChange={({ target }) => update({ iban: target.value })}
              error={errors['method.iban']}
            />
            <Field
              label={text.methods.mandate}
              name="method.mandate"
              type="checkbox"
              defaultChecked={mandate}
              onChange={({ target }) => update({ mandate: target.checked })}
              error={errors['method.mandate']}
            />
          </>
        ),
        transfer: ({ days, send }, update) => (
          <>
            <Select
              label={text.methods.terms}
              name="method.days"
              options={TERMS}
              labels={text.methods.days}
              value={days}
              onChange={(next) => update({ days: next })}
              error={errors['method.days']}
            />
            <DeliveryField
              value={send}
              onChange={(next) => update({ send: next })}
              errors={errors}
            />
          </>
        ),
        prepaid: ({ topUp }, update) => (
          <Field
            label={text.methods.topUp}
            name="method.topUp"
            inputMode="numeric"
            defaultValue={topUp}
            onChange={({ target }) => update({ topUp: target.value })}
            error={errors['method.topUp']}
          />
        ),
      }}
    />
  );
}
