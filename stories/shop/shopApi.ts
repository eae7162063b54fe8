import { delay, http, HttpResponse } from 'msw';
import type { Order, Shirt } from './ShirtShop';

const cuts = [
  { id: 'tee', name: 'Everyday tee', price: 24 },
  { id: 'heavy', name: 'Heavyweight tee', price: 36 },
  { id: 'organic', name: 'Organic slim tee', price: 42 },
];

const sold = new Map<string, number>();

function stockOf(id: string, size: unknown, colour: unknown): number {
  const key = `${id} ${size} ${colour}`;
  const delivered = [...key].reduce((sum, letter) => sum + letter.charCodeAt(0), 0) % 11;
  return delivered + 2 - (sold.get(key) ?? 0);
}

/** The shop's server. */
export const shopApi = [
  http.get('/api/shop/shirts', async ({ request }) => {
    const { size, colour, mood } = Object.fromEntries(new URL(request.url).searchParams);
    await delay(mood === 'slow' ? 2500 : 120);
    if (mood === 'failing') {
      return HttpResponse.json({ detail: 'The warehouse is not answering.' }, { status: 500 });
    }
    const shirts: Shirt[] = cuts.map((cut) => ({ ...cut, stock: stockOf(cut.id, size, colour) }));
    return HttpResponse.json(mood === 'empty' ? [] : shirts);
  }),

  http.post<never, Order>('/api/shop/orders', async ({ request }) => {
    const { id, size, colour } = await request.json();
    await delay(600);
    if (stockOf(id, size, colour) < 1) {
      return HttpResponse.json({ detail: 'That shirt has sold out.' }, { status: 409 });
    }
    const key = `${id} ${size} ${colour}`;
    sold.set(key, (sold.get(key) ?? 0) + 1);
    return HttpResponse.json({
      number: [...sold.values()].reduce((sum, count) => sum + count, 1000),
    });
  }),
];
