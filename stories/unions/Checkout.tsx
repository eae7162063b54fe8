import { useState, type FormEvent } from 'react';
import { RadioGroup, Select, VariantField } from 'union-kit';

type Payer = { type: 'person' } | { type: 'company'; vat: string };

type Payment =
  | { kind: 'card'; number: string; instalments: 1 | 3 | 6 }
  | { kind: 'transfer'; iban: string; payer: Payer }
  | { kind: 'cash' };

export function Checkout() {
  const [payment, setPayment] = useState<Payment>({ kind: 'card', number: '', instalments: 1 });
  const [sent, setSent] = useState('');

  function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    const entries = [...new FormData(event.currentTarget)];
    setSent(`Submitted ${entries.map(([name, text]) => `${name}=${text}`).join(', ')}`);
  }

  return (
    <form className="stack" onSubmit={submit}>
      <VariantField
        label="Payment"
        name="kind"
        by="kind"
        value={payment}
        onChange={setPayment}
        defaults={{
          card: { number: '', instalments: 1 },
          transfer: { iban: '', payer: { type: 'person' } },
          cash: {},
        }}
        cases={{
          card: ({ number, instalments }, update) => (
            <>
              <TextField
                label="Card number"
                name="number"
                value={number}
                onChange={(number) => update({ number })}
              />
              <Select
                label="Instalments"
                name="instalments"
                options={[1, 3, 6]}
                value={instalments}
                onChange={(instalments) => update({ instalments })}
              />
            </>
          ),
          transfer: ({ iban, payer }, update) => (
            <>
              <TextField
                label="IBAN"
                name="iban"
                value={iban}
                onChange={(iban) => update({ iban })}
              />
              <PayerField value={payer} onChange={(payer) => update({ payer })} />
            </>
          ),
          cash: <p className="muted">Pay the courier at your door.</p>,
        }}
      />
      <button type="submit" className="button primary">
        Pay €24
      </button>
      <pre className="card muted">{JSON.stringify(payment, null, 2)}</pre>
      <output className="muted" dir="ltr">
        {sent}
      </output>
    </form>
  );
}

interface Controlled<T> {
  value: T;
  onChange: (value: T) => void;
}

function PayerField(props: Controlled<Payer>) {
  return (
    <VariantField
      {...props}
      label="Paying as"
      name="payer"
      by="type"
      control={RadioGroup}
      defaults={{ person: {}, company: { vat: '' } }}
      cases={{
        person: null,
        company: ({ vat }, update) => (
          <TextField
            label="VAT number"
            name="vat"
            value={vat}
            onChange={(vat) => update({ vat })}
          />
        ),
      }}
    />
  );
}

function TextField({
  label,
  onChange,
  ...input
}: Controlled<string> & { label: string; name: string }) {
  return (
    <label className="text-field">
      {label}
      <input {...input} required onChange={(event) => onChange(event.target.value)} />
    </label>
  );
}
