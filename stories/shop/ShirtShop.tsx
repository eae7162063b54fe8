import { useState } from 'react';
import type { ReactElement } from 'react';
import {
  AsyncView,
  ErrorNotice,
  LoadingIndicator,
  RadioGroup,
  SegmentedControl,
  Select,
  useApi,
  useApiMutation,
} from 'union-kit';
import type { ValueOf } from 'union-kit';
import './shop.css';

const Size = { Small: 's', Medium: 'm', Large: 'l', XLarge: 'xl' } as const;
type Size = ValueOf<typeof Size>;

const Colour = { Indigo: 'indigo', Moss: 'moss', Coral: 'coral', Sand: 'sand' } as const;
type Colour = ValueOf<typeof Colour>;

const Delivery = { Standard: 'standard', Express: 'express', Pickup: 'pickup' } as const;
type Delivery = ValueOf<typeof Delivery>;

const Mood = { Normal: 'normal', Slow: 'slow', Empty: 'empty', Failing: 'failing' } as const;
type Mood = ValueOf<typeof Mood>;

const dyes: Record<Colour, string> = {
  indigo: '#5b5bd6',
  moss: '#5c8a5e',
  coral: '#ec7a68',
  sand: '#d9c09a',
};

export interface Shirt {
  id: string;
  name: string;
  price: number;
  stock: number;
}

export interface Order {
  id: string;
  size: Size;
  colour: Colour;
  delivery: Delivery;
}

export function ShirtShop(): ReactElement {
  const [size, setSize] = useState<Size>(Size.Medium);
  const [colour, setColour] = useState<Colour>(Colour.Indigo);
  const [delivery, setDelivery] = useState<Delivery>(Delivery.Standard);
  const [mood, setMood] = useState<Mood>(Mood.Normal);

  const shirts = useApi<Shirt[]>('/api/shop/shirts', { params: { size, colour, mood } });
  const order = useApiMutation(
    (json: Order, api) =>
      api.request<{ number: number }>('/api/shop/orders', { method: 'POST', json }),
    { invalidates: ['/api/shop/shirts'] },
  );

  return (
    <main className="shop">
      <header>
        <h1>Shirt shop</h1>
        <SegmentedControl
          label="Make the API"
          size="sm"
          options={Mood}
          value={mood}
          onChange={setMood}
        />
      </header>

      <div className="stack">
        <SegmentedControl
          label="Size"
          options={Size}
          labels={(value) => value.toUpperCase()}
          value={size}
          onChange={setSize}
          fullWidth
        />
        <Select label="Colour" options={Colour} value={colour} onChange={setColour} />
        <RadioGroup
          label="Delivery"
          options={Delivery}
          labels={{
            standard: { label: 'Standard', description: '3 to 5 days, free' },
            express: { label: 'Express', description: 'Tomorrow, €9' },
            pickup: { label: 'Pick up', description: 'Today, from the shop' },
          }}
          value={delivery}
          onChange={setDelivery}
        />
      </div>

      <div className="shelf">
        <AsyncView
          state={shirts}
          idle={null}
          loading={<LoadingIndicator label="Checking the stock…" />}
          error={(state) => <ErrorNotice error={state} onRetry={state.refetch} />}
          success={({ data }) =>
            data.length === 0 ? (
              <p className="muted">Nothing in this size and colour.</p>
            ) : (
              data.map((shirt) => (
                <ShirtCard
                  key={shirt.id}
                  shirt={shirt}
                  dye={dyes[colour]}
                  busy={order.status === 'loading'}
                  onOrder={() => order.mutate({ id: shirt.id, size, colour, delivery })}
                />
              ))
            )
          }
        />
        <AsyncView
          state={order}
          idle={null}
          loading={<LoadingIndicator label="Ordering…" />}
          error={(state) => <ErrorNotice error={state} />}
          success={({ data }) => <p role="status">Order {data.number} is on its way.</p>}
        />
      </div>
    </main>
  );
}

function ShirtCard({
  shirt,
  dye,
  busy,
  onOrder,
}: {
  shirt: Shirt;
  dye: string;
  busy: boolean;
  onOrder: () => void;
}): ReactElement {
  return (
    <article className="card" aria-label={shirt.name}>
      <svg viewBox="0 0 64 64" aria-hidden style={{ color: dye }}>
        <path fill="currentColor" d="M23 10q9 8 18 0l11 4 8 13-9 5-4-6v28H17V26l-4 6-9-5 8-13z" />
      </svg>
      <div>
        <h2>{shirt.name}</h2>
        <p className="muted">
          €{shirt.price} · {shirt.stock} in stock
        </p>
      </div>
      <button
        type="button"
        className="button primary"
        disabled={shirt.stock === 0}
        // With `disabled`, the button that was just pressed would lose focus.
        aria-disabled={busy}
        onClick={busy ? undefined : onOrder}
      >
        Order
      </button>
    </article>
  );
}
