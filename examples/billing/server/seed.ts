import type { Customer } from '@/model/customer';
import type { Invoice } from '@/model/invoice';
import type { PaymentMethod } from '@/model/paymentMethod';

/** The ledger stands for a service that is released on its own. It already has one more status. */
export type LedgerInvoice = Omit<Invoice, 'status'> & { status: Invoice['status'] | 'disputed' };

const words = (text: string): string[] => text.split(' ');

const STEMS = words(
  'Alder Brisk Cinder Dapple Elm Fallow Gorse Heron Isle Juniper Kestrel Larch Marl Nettle Osier ' +
    'Pebble Quill Rowan Sorrel Teasel Umber Vetch Wren Yarrow Zinnia',
);
const ENDINGS = words(
  'beck bourne brook combe crest croft dale fell field ford gate haven holt hurst mere moor ' +
    'ridge stead vale wick',
);
const TRADES = words(
  'Analytics Bakeries Bicycles Brewing Ceramics Dairy Engineering Foods Freight Furniture Glass ' +
    'Instruments Joinery Labs Marine Optics Orchards Print Robotics Textiles',
);
const FORMS = words('GmbH Ltd AG BV Oy');

/** The item at an index, going round the list. */
function cycle<Item>(items: readonly Item[], index: number): Item {
  const item = items[index % items.length];
  if (item === undefined) throw new RangeError('The list is empty.');
  return item;
}

/** 50,000 invented companies. */
export function seedCustomers(): Customer[] {
  return STEMS.flatMap((stem) => ENDINGS.map((ending) => stem + ending))
    .flatMap((place) => TRADES.map((trade) => `${place} ${trade}`))
    .flatMap((name, index) => FORMS.map((_, form) => `${name} ${cycle(FORMS, index + form)}`))
    .map((name, index) => ({ id: index + 1, name }));
}

const STATUSES_BY_AGE: LedgerInvoice['status'][][] = [
  ['draft', 'draft', 'open', 'draft', 'open', 'paid', 'open', 'disputed'],
  ['open', 'paid', 'open', 'void', 'overdue', 'paid', 'overdue', 'paid'],
  ['refunded', 'overdue', 'paid', 'paid', 'overdue', 'void', 'paid', 'paid'],
];
const ITEMS = [
  { item: 'Workspace Pro', cents: 4900 },
  { item: 'Archive 1 TB', cents: 1850 },
  { item: 'Support Plus', cents: 24000 },
  { item: 'Connect API', cents: 7525 },
];

function daysAgo(days: number): string {
  return new Date(Date.now() - days * 86_400_000).toISOString().slice(0, 10);
}

export function seedInvoices(customers: Customer[]): LedgerInvoice[] {
  return STATUSES_BY_AGE.flat().map((status, age) => ({
    id: `INV-${1024 - age}`,
    customer: cycle(customers, (age + 1) * 7919).name,
    status,
    paidBy: cycle(['transfer', 'debit', 'transfer', 'prepaid', 'debit'] as const, age),
    issued: daysAgo(age * 3),
    due: daysAgo(age * 3 - 30),
    withLegal: status === 'overdue' && age >= 20,
    lines: Array.from({ length: 2 + (age % 3) }, (_, line) => ({
      ...cycle(ITEMS, age + line),
      quantity: 1 + ((age * 5 + line * 3) % 13),
    })),
  }));
}

export function seedPaymentMethods(): PaymentMethod[] {
  return [
    {
      customerId: 7920,
      method: { kind: 'transfer', days: 30, send: { by: 'email', to: 'accounts@example.com' } },
      reminders: ['due', 'late'],
    },
    {
      customerId: 15839,
      method: { kind: 'debit', iban: 'DE00123456780000000001', mandate: true },
      reminders: ['before'],
    },
    {
      customerId: 23758,
      method: {
        kind: 'transfer',
        days: 14,
        send: { by: 'post', street: 'Mühlenweg 4', city: '12345 Musterstadt' },
      },
      reminders: ['late'],
    },
    { customerId: 31677, method: { kind: 'prepaid', topUp: 500 }, reminders: [] },
  ];
}
