import { HttpResponse, delay, http } from 'msw';

const places = ['Alder', 'Brook', 'Cedar', 'Dune', 'Ember', 'Fern', 'Granite', 'Harbour', 'Iris'];
const trades = ['Bakery', 'Books', 'Cycles', 'Dental', 'Freight', 'Prints', 'Roofing'];
const cities = ['Basel', 'Cork', 'Ghent', 'Lyon', 'Porto'];

const customers = Array.from({ length: 50_000 }, (_, id) => ({
  id,
  name: `${places[id % 9]} ${trades[id % 7]} ${id + 1}`,
  city: cities[id % 5]!,
}));

export const customersApi = [
  http.get('/api/customers', async ({ request }) => {
    const query = new URL(request.url).searchParams;
    const text = query.get('q')!.trim().toLowerCase();
    const after = Number(query.get('after') ?? -1);
    const found = customers.filter(
      ({ id, name }) => id > after && name.toLowerCase().includes(text),
    );
    await delay(300);
    return HttpResponse.json({
      customers: found.slice(0, 25),
      after: found.length > 25 ? found[24]!.id : null,
    });
  }),
  http.get('/api/customers/:id', async ({ params }) => {
    await delay(600);
    return HttpResponse.json(customers[Number(params.id)]);
  }),
  http.post<never, { name: string }>('/api/customers', async ({ request }) => {
    const { name } = await request.json();
    await delay(600);
    if (name.length < 3) {
      return HttpResponse.json({ message: 'That name is too short.' }, { status: 422 });
    }
    const customer = { id: customers.length, name, city: 'No address yet' };
    customers.push(customer);
    return HttpResponse.json(customer, { status: 201 });
  }),
];
