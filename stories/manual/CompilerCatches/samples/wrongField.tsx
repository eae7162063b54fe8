import { useState } from 'react';
import { Select, VariantField } from 'union-kit';

type Delivery = { kind: 'post'; days: 1 | 3 } | { kind: 'pickup'; locker: 1 | 2 | 3 };

export function DeliveryField() {
  const [delivery, setDelivery] = useState<Delivery>({ kind: 'post', days: 3 });
  return (
    <VariantField
      label="Delivery"
      by="kind"
      value={delivery}
      onChange={setDelivery}
      defaults={{ post: { days: 3 }, pickup: { locker: 1 } }}
      cases={{
        post: ({ days }, update) => (
          <Select
            label="Days"
            options={[1, 3]}
            value={days}
            onChange={(n) => update({ days: n })}
          />
        ),
        pickup: ({ locker }) => <p>Locker {locker}</p>,
      }}
    />
  );
}
