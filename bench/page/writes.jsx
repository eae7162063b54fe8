import { check, mount, timed, until } from './stage.jsx';

const ROWS = 300;

let run = 0;

/** Ticks `size` rows at once, each by an optimistic write, until all are saved and the list is at rest. */
export async function overlapWrites(contender, { size }) {
  let rows = Array.from({ length: ROWS }, (_, id) => ({ id, done: false }));
  let requests = 0;
  let updaters = 0;
  const tick = (id) => (all) => all.map((row) => (row.id === id ? { ...row, done: true } : row));
  let list;
  let mutate;
  const container = mount(
    contender,
    <contender.OptimisticList
      url={`/writes/${run++}`}
      load={async () => (requests++, structuredClone(rows))}
      // Each reply comes in a task of its own, as from a network.
      save={(id) => scheduler.postTask(() => void (rows = tick(id)(rows)))}
      update={(id) => (all) => (updaters++, tick(id)(all))}
      show={(...given) => {
        [list, mutate] = given;
        return list.data?.filter(({ done }) => done).length;
      }}
    />,
  );
  await until(() => container.textContent === '0', 'the data');
  requests = 0;

  const ms = await timed(async () => {
    await Promise.all(Array.from({ length: size }, (_, id) => mutate(id)));
    await until(() => requests > 0 && !list.refreshing, 'the read after the writes');
  });
  check(container.textContent === `${size}`, 'a row is not ticked');
  return { ms, requests, 'updaters run': updaters };
}
