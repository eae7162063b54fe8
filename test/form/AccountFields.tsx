import fc from 'fast-check';
import {
  CheckboxGroup,
  Combobox,
  MultiCombobox,
  MultiPicker,
  Picker,
  RadioGroup,
  SegmentedControl,
  Select,
  VariantField,
} from 'union-kit';
import { z } from 'zod';

const MEMBERS = [0, -1.5, '7', 'a b', 'x&y=z', 'zwei\nZeilen', '日本'];
const Member = z.literal(MEMBERS);

const Send = z.discriminatedUnion('by', [
  z.object({ by: z.literal(0), to: z.string().min(1), copies: z.array(Member) }),
  z.object({ by: z.literal(1), urgent: z.boolean(), country: Member.nullable() }),
]);
const Method = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('sepa'), bank: Member, mandate: z.literal(true) }),
  z.object({ kind: z.literal('invoice'), days: z.literal([0, 14]), send: Send }),
]);
const Discount = z.discriminatedUnion('on', [
  z.object({ on: z.literal(false) }),
  z.object({ on: z.literal(true), rate: z.number() }),
]);
export const Account = z.object({
  method: Method,
  plan: Member.optional(),
  notify: z.array(Member),
  regions: z.array(Member),
  note: z.string(),
  lines: z.array(z.object({ unit: Member, discount: Discount })),
});

const member = fc.constantFrom(...MEMBERS);
const members = fc.subarray(MEMBERS);
const line = fc.string({ unit: 'grapheme', minLength: 1 });
const record = (fields, requiredKeys = Object.keys(fields)) =>
  fc.record(fields, { requiredKeys, noNullPrototype: true });

/** Accounts whose numbers, needed picks and needed ticks come from these. */
function accountsWith({ number, pick, tick }) {
  const send = fc.oneof(
    record({ by: fc.constant(0), to: line, copies: members }),
    record({ by: fc.constant(1), urgent: fc.boolean(), country: fc.option(member) }),
  );
  const method = fc.oneof(
    record({ kind: fc.constant('sepa'), bank: pick, mandate: tick }),
    record({ kind: fc.constant('invoice'), days: fc.constantFrom(0, 14), send }),
  );
  const discount = fc.oneof(
    fc.constant({ on: false }),
    record({ on: fc.constant(true), rate: number }),
  );
  const note = fc.array(line, { maxLength: 3 }).map((lines) => lines.join('\n'));
  const lines = fc.array(record({ unit: pick, discount }), { maxLength: 3 });
  const needed = { method, notify: members, regions: members, note, lines };
  return record({ ...needed, plan: member }, Object.keys(needed));
}

const numbers = fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0);
export const validAccounts = accountsWith({
  number: numbers,
  pick: member,
  tick: fc.constant(true),
});
export const enteredAccounts = accountsWith({
  number: fc.oneof(numbers, fc.constantFrom('', '1,5', 'two')),
  pick: fc.option(member, { nil: undefined, freq: 2 }),
  tick: fc.boolean(),
});

const choice = (name, defaultValue) => ({ name, label: name, options: MEMBERS, defaultValue });

function SendField({ send }) {
  return (
    <VariantField
      label="Send"
      name="method.send.by"
      by="by"
      control={RadioGroup}
      defaultValue={send}
      defaults={{ 0: {}, 1: {} }}
      cases={{
        0: ({ to, copies }) => (
          <>
            <input name="method.send.to" defaultValue={to} />
            <MultiCombobox {...choice('method.send.copies', copies)} />
          </>
        ),
        1: ({ urgent, country }) => (
          <>
            <input type="checkbox" name="method.send.urgent" defaultChecked={urgent} />
            <Picker {...choice('method.send.country', country)} clearable />
          </>
        ),
      }}
    />
  );
}

function LineFields({ name, unit, discount }) {
  return (
    <>
      <RadioGroup {...choice(`${name}.unit`, unit)} />
      <VariantField
        label="Discount"
        name={`${name}.discount.on`}
        by="on"
        control={Select}
        defaultValue={discount}
        defaults={{ false: {}, true: {} }}
        cases={{
          false: null,
          true: ({ rate }) => <input name={`${name}.discount.rate`} defaultValue={rate} />,
        }}
      />
    </>
  );
}

/** Every kind of control, showing an account or its draft. */
export function AccountFields({ method, plan, notify, regions, note, lines }) {
  return (
    <>
      <VariantField
        label="Method"
        name="method.kind"
        by="kind"
        defaultValue={method}
        defaults={{ sepa: {}, invoice: { send: { by: 0 } } }}
        cases={{
          sepa: ({ bank, mandate }) => (
            <>
              <Combobox {...choice('method.bank', bank)} />
              <input type="checkbox" name="method.mandate" defaultChecked={mandate} />
            </>
          ),
          invoice: ({ days, send }) => (
            <>
              <SegmentedControl {...choice('method.days', days)} options={[0, 14]} />
              <SendField send={send} />
            </>
          ),
        }}
      />
      <Select {...choice('plan', plan)} clearable />
      <CheckboxGroup {...choice('notify', notify)} />
      <MultiPicker {...choice('regions', regions)} />
      <textarea name="note" defaultValue={note} />
      {lines.map((row, index) => (
        <LineFields key={index} name={`lines[${index}]`} {...row} />
      ))}
    </>
  );
}
