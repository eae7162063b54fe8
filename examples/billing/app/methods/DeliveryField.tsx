import type { ReactElement } from 'react';
import { VariantField, type Draft } from 'union-kit';
import type { Delivery } from '@/model/paymentMethod';
import { useText } from '@/text/useText';
import { Field } from '@/ui/Field';
import type { SaveResult } from './saveMethod';

interface DeliveryFieldProps {
  value: Draft<Delivery> | undefined;
  onChange: (delivery: Draft<Delivery>) => void;
  errors: SaveResult['errors'];
}

export function DeliveryField({ value, onChange, errors }: DeliveryFieldProps): ReactElement {
  const text = useText();
  return (
    <VariantField
      label={text.methods.send}
      name="method.send.by"
      by="by"
      labels={text.methods.deliveries}
      error={errors['method.send.by'] ?? errors['method.send']}
      value={value}
      onChange={onChange}
      defaults={{ email: {}, post: {} }}
      cases={{
        email: ({ to }, update) => (
          <Field
            label={text.methods.email}
            name="method.send.to"
            inputMode="email"
            defaultValue={to}
            onChange={({ target }) => update({ to: target.value })}
            error={errors['method.send.to']}
          />
        ),
        post: ({ street, city }, update) => (
          <>
            <Field
              label={text.methods.street}
              name="method.send.street"
              defaultValue={street}
              onChange={({ target }) => update({ street: target.value })}
              error={errors['method.send.street']}
            />
            <Field
              label={text.methods.city}
              name="method.send.city"
              defaultValue={city}
              onChange={({ target }) => update({ city: target.value })}
              error={errors['method.send.city']}
            />
          </>
        ),
      }}
    />
  );
}
