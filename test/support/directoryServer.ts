const PAGE = 20;
const people = Array.from({ length: 50_000 }, (_, id) => ({
  id,
  name: `${['Ada', 'Bo', 'Cy', 'Di', 'Ed'][id % 5]} ${id}`,
}));

const directories = new Map();

/** Serves `/directory/<name>`: 50,000 people, by search and cursor. See `openDirectory`. */
export async function serveDirectory(request, body, response) {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  const [, , name, action] = pathname.split('/');
  if (!directories.has(name)) directories.set(name, { log: [], plans: {}, held: {}, added: [] });
  const { log, plans, held, added } = directories.get(name);
  const send = (json, status = 200) =>
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(json));

  if (action === 'log') return send(log);
  if (action === 'plan') return send(Object.assign(plans, JSON.parse(body)));
  if (action === 'release') return send(held[body]() ?? null);

  const [text, after] = ['q', 'after'].map((param) => searchParams.get(param) ?? '');
  const newName = request.method === 'POST' && JSON.parse(body).name;
  const key = newName ? `create ${newName}` : `${text}@${after}`;
  const plan = plans[key];
  delete plans[key];
  log.push(key);
  if (plan?.held) await new Promise((resolve) => (held[key] = resolve));
  if (plan?.refused) return send({ message: plan.refused }, 409);

  if (newName) {
    added.push({ id: people.length + added.length, name: newName });
    return send(added.at(-1), 201);
  }
  const found = [...people, ...added].filter(
    ({ id, name }) => id > Number(after || -1) && name.toLowerCase().includes(text.toLowerCase()),
  );
  const next = found.length > PAGE ? found[PAGE - 1].id : null;
  send({ people: plan?.empty ? [] : found.slice(0, PAGE), next });
}
