import { json } from 'node:stream/consumers';

const DAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday'];
const DISTRICTS = ['Canal Side', 'Harbour', 'Mill Quarter', 'Old Town', 'Orchard Hill', 'Westgate'];

const repairs = [];

async function book(request) {
  const { bike, jobs, day, handover, district } = (await json(request).catch(() => null)) ?? {};
  if (!Number.isInteger(day) || !DAYS[day] || !Array.isArray(jobs) || !jobs.length) {
    return [400, { message: 'A booking needs a day and at least one job.' }];
  }
  if (repairs.some((repair) => repair.day === day)) {
    return [409, { message: `${DAYS[day]} is taken. Choose another day.` }];
  }
  const repair = { id: repairs.length + 1, bike, jobs, day, handover, district };
  repairs.push(repair);
  return [201, repair];
}

const routes = {
  'GET /api/districts': () => [200, DISTRICTS],
  'GET /api/repairs': () => [200, repairs],
  'POST /api/repairs': book,
};

/** Answers the API's requests, and leaves the others to `next`. */
export async function handleApi(request, response, next) {
  const route = routes[`${request.method} ${request.url}`];
  if (!route) return next();
  const [status, body] = await route(request);
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
}
