import { useState } from 'react';
import { RadioGroup, Select, VariantField, type VariantFieldProps } from 'union-kit';

export type Delivery =
  | { kind: 'post'; speed: 'Standard' | 'Express' }
  | { kind: 'pickup'; shop: 'Harbour' | 'Old Town' }
  | { kind: 'download' };

export type DeliveryFieldProps = Partial<Omit<VariantFieldProps<Delivery, 'kind'>, 'value'>>;

export function DeliveryField({ onChange, ...props }: DeliveryFieldProps) {
  const [delivery, setDelivery] = useState<Delivery>({ kind: 'post', speed: 'Standard' });
  return (
    <VariantField
      label="Delivery"
      by="kind"
      value={delivery}
      onChange={(next) => {
        setDelivery(next);
        onChange?.(next);
      }}
      defaults={{ post: { speed: 'Standard' }, pickup: { shop: 'Harbour' }, download: {} }}
      cases={{
        post: ({ speed }, update) => (
          <RadioGroup
            label="Speed"
            options={['Standard', 'Express']}
            value={speed}
            onChange={(next) => update({ speed: next })}
          />
        ),
        pickup: ({ shop }, update) => (
          <Select
            label="Shop"
            options={['Harbour', 'Old Town']}
            value={shop}
            onChange={(next) => update({ shop: next })}
          />
        ),
        download: <p>We will send you the sewing pattern.</p>,
      }}
      {...props}
    />
  );
}
