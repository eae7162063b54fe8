import { useRef, useState } from 'react';
import type { FormEvent } from 'react';
import {
  AsyncView,
  CheckboxGroup,
  Combobox,
  ErrorNotice,
  LoadingIndicator,
  RadioGroup,
  SegmentedControl,
  Select,
  VariantField,
  useApi,
  useStoredEnum,
} from 'union-kit';

enum Day {
  Friday,
  Saturday,
}
const Size = { Small: 's', Large: 'l' } as const;
const seats = Array.from({ length: 300 }, (_, index) => index);
type Payment = { kind: 'card'; number: string } | { kind: 'cash' };

export function App() {
  const select = useRef<HTMLSelectElement>(null);
  const [size, setSize] = useStoredEnum('size', Size, Size.Small);
  const [payment, setPayment] = useState<Payment>({ kind: 'card', number: '' });
  const [sent, setSent] = useState('');
  const version = useApi<string>('/version');

  function send(event: FormEvent) {
    event.preventDefault();
    const entries = [...new FormData(select.current!.form!)];
    setSent(entries.map((entry) => entry.join('=')).join('&'));
  }

  return (
    <form onSubmit={send}>
      <Select ref={select} label="Day" name="day" options={Day} placeholder="Choose" />
      <SegmentedControl label="Size" name="size" options={Size} value={size} onChange={setSize} />
      <RadioGroup label="Gift" name="gift" options={[true, false]} />
      <CheckboxGroup label="Extras" name="extras" options={['tag', 'box']} />
      <Combobox label="Seat" name="seat" options={seats} />
      <VariantField
        label="Payment"
        name="kind"
        by="kind"
        value={payment}
        onChange={setPayment}
        defaults={{ card: { number: '' }, cash: {} }}
        cases={{ card: <input aria-label="Number" name="number" />, cash: null }}
      />
      <AsyncView
        state={version}
        idle={null}
        loading={<LoadingIndicator />}
        error={({ message }) => <ErrorNotice message={message} />}
        success={({ data }) => <p>React {data} on the server</p>}
      />
      <button>Send</button>
      <p>{sent}</p>
    </form>
  );
}
