import { HttpResponse, delay, http } from 'msw';
import type { RequestHandler } from 'msw';

/** For a play function's waits, which have to hold on a busy machine. */
export const patiently = { timeout: 15_000 };

const cities = (
  'Accra, Bergen, Berlin, Bern, Bogotá, Cairo, Dakar, Hanoi, Kyoto, Lima, Lisbon, Łódź, Oslo, ' +
  'Perth, Quito, São Paulo, Seoul, Tunis, Turin, Zürich'
).split(', ');

const problem = (status: number, detail: string) =>
  HttpResponse.json(
    { detail },
    { status, headers: { 'content-type': 'application/problem+json' } },
  );

const queryOf = (request: Request) => new URL(request.url).searchParams;

/** Handlers with a memory, which `reset` wipes before a story starts. */
function stateful<State extends object>(start: State, handle: (state: State) => RequestHandler[]) {
  const state = structuredClone(start);
  return {
    handlers: handle(state),
    reset: () => void Object.assign(state, structuredClone(start)),
  };
}

export const crewApi = stateful({ requests: 0 }, (state) => [
  http.get('/api/crew', async () => {
    await delay(400);
    return ++state.requests % 2
      ? problem(409, 'The crew list is being updated.')
      : HttpResponse.json(['Ada', 'Grace', 'Edsger']);
  }),
]);

export const invoiceApi = [
  http.get('/api/invoice', async ({ request }) => {
    const reply = queryOf(request).get('reply');
    await delay(400);
    if (reply === 'lost') return HttpResponse.error();
    if (reply === '409') return problem(409, 'This invoice is being edited.');
    if (Number(reply)) return HttpResponse.json({}, { status: Number(reply) });
    return HttpResponse.json(reply === 'lines' ? ['Hosting', 'Support'] : []);
  }),
];

export const searchApi = [
  http.get('/api/cities', async ({ request }) => {
    const text = queryOf(request).get('q')!.trim().toLowerCase();
    // Shorter text takes longer, so replies come in the wrong order.
    await delay(900 / text.length);
    return HttpResponse.json(cities.filter((city) => city.toLowerCase().includes(text)));
  }),
];

export const teamApi = [
  http.get('/api/me', async () => {
    await delay(600);
    return HttpResponse.json({ name: 'Ada', teamId: 'engines' });
  }),
  http.get('/api/teams/engines', async () => {
    await delay(600);
    return HttpResponse.json({ name: 'Engines', size: 6 });
  }),
];

export const atlasApi = [
  http.get('/api/atlas', async ({ request }) => {
    const number = Number(queryOf(request).get('page'));
    await delay(400);
    const page = cities.slice(number * 5 - 5, number * 5);
    return HttpResponse.json({ number, count: cities.length / 5, cities: page });
  }),
];

export const exportApi = stateful({ jobs: [] as number[] }, (state) => [
  http.post('/api/exports', () => HttpResponse.json({ id: state.jobs.push(0) - 1 })),
  http.get('/api/exports/:id', ({ params }) => {
    const id = Number(params.id);
    state.jobs[id] = Math.min((state.jobs[id] ?? 0) + 25, 100);
    return HttpResponse.json({ percent: state.jobs[id] });
  }),
]);

export const forecastApi = stateful({ requests: 0 }, (state) => [
  http.get('/api/forecast', async () => {
    await delay(400);
    return ++state.requests % 2
      ? HttpResponse.json({ degrees: 18 + (state.requests % 7) })
      : problem(504, 'Upstream timed out');
  }),
]);

export const packingApi = stateful(
  { writes: 0, items: [{ id: '1', name: 'Passport' }] },
  (state) => [
    http.get('/api/packing', async () => {
      await delay(200);
      return HttpResponse.json(state.items);
    }),
    http.post<never, { id: string; name: string }>('/api/packing', async ({ request }) => {
      const refused = ++state.writes % 3 === 1;
      const item = await request.json();
      await delay(1200);
      if (refused) return problem(409, `There was no room for “${item.name}”. Try again.`);
      state.items.push(item);
      return new HttpResponse(null, { status: 204 });
    }),
  ],
);

/** Five cities at a time. The third page fails the first time that it is asked for. */
export const feedApi = stateful({ hasFailed: false }, (state) => [
  http.get('/api/feed', async ({ request }) => {
    const start = cities.indexOf(queryOf(request).get('after') ?? '') + 1;
    await delay(400);
    if (start === 10 && !state.hasFailed) {
      state.hasFailed = true;
      return problem(409, 'The next cities could not be read.');
    }
    const page = cities.slice(start, start + 5);
    const after = start + 5 < cities.length ? page.at(-1) : null;
    return HttpResponse.json({ cities: page, after, total: cities.length });
  }),
]);

export const logApi = [
  http.get('/api/log', async ({ request }) => {
    const page = Number(queryOf(request).get('page') ?? 1);
    await delay(400);
    const entries = Array.from({ length: 20 }, (_, index) => (page - 1) * 20 + index).map((id) => ({
      id,
      text: `Parcel ${id + 1} has reached ${cities[(id * 7) % cities.length]}`,
    }));
    return HttpResponse.json({ entries, nextPage: page < 10 ? page + 1 : null });
  }),
];

export const tripApi = stateful({ visited: ['Bergen', 'Cairo'] }, (state) => [
  http.get('/api/trips', async ({ request }) => {
    const query = queryOf(request);
    const all = cities
      .slice(0, 9)
      .map((city) => ({ city, visited: state.visited.includes(city) }))
      .filter(({ visited }) => query.get('show') === 'all' || !visited);
    const rest = all.filter(({ city }) => city > (query.get('after') ?? ''));
    await delay(400);
    return HttpResponse.json({ trips: rest.slice(0, 4), after: rest[4] ? rest[3]?.city : null });
  }),
  http.put<{ city: string }, { visited: boolean }>(
    '/api/trips/:city',
    async ({ params, request }) => {
      const { visited } = await request.json();
      await delay(800);
      state.visited = state.visited.filter((city) => city !== params.city);
      if (visited) state.visited.push(params.city);
      return new HttpResponse(null, { status: 204 });
    },
  ),
]);
