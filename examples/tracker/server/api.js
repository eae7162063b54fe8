import jsonServer from 'json-server';
import { listIssues } from './issues.js';
import { seed } from './seed.js';

const URGENT = 2;
const LONGEST_LABEL = 24;

/** A REST API over sample data in memory: json-server, behind the tracker's own lists and rules. */
export function createApi({ delay }) {
  const router = jsonServer.router(seed());
  const all = (table) => router.db.get(table).value();
  const find = (table, query) => router.db.get(table).find(query).value();
  const api = jsonServer.create();
  api.use(jsonServer.bodyParser);
  api.use((request, response, next) => setTimeout(next, delay));

  api.get('/api/issues', ({ query }, response) => response.json(listIssues(all('issues'), query)));

  api.get('/api/people', ({ query }, response) => {
    const words = `${query.q ?? ''}`.toLowerCase().split(/\s+/);
    const matches = ({ name }) => words.every((word) => name.toLowerCase().includes(word));
    response.json(all('people').filter(matches).slice(0, 20));
  });

  api.post('/api/labels', ({ body: { name } }, response, next) => {
    if (name.length > LONGEST_LABEL) {
      const message = `A label has at most ${LONGEST_LABEL} characters.`;
      return response.status(422).json({ message });
    }
    // Someone else may have made it since this user's list was loaded.
    const twin = all('labels').find((label) => label.name.toLowerCase() === name.toLowerCase());
    return twin ? response.json(twin) : next();
  });

  api.post('/api/issues', (request, response, next) => {
    const { projectId, assigneeId, ...issue } = request.body;
    const project = find('projects', { id: projectId });
    const assignee = find('people', { id: assigneeId }) ?? null;
    const twin = find('issues', { title: issue.title });
    const today = new Date().toLocaleDateString('sv');

    const errors = {};
    if (twin) errors.title = `Issue ${twin.id} has this title already.`;
    if (!project || project.archived) errors.projectId = 'This project takes no new issues.';
    if (issue.priority === URGENT && !assignee) errors.assigneeId = 'An urgent issue needs one.';
    if (issue.due?.date < today) errors['due.date'] = 'This day has passed.';
    if (Object.keys(errors).length) {
      return response.status(422).json({ message: 'The issue was not created.', errors });
    }
    request.body = { ...issue, status: 'todo', project, assignee };
    next();
  });

  api.patch('/api/issues/:id', (request, response, next) => {
    const issue = find('issues', { id: Number(request.params.id) });
    if (issue?.assignee === null && !['backlog', 'todo'].includes(request.body.status)) {
      return response.status(409).json({ message: 'Nobody is assigned.' });
    }
    next();
  });

  api.use('/api', router);
  return api;
}
