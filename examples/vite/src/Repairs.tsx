import { AsyncView, ErrorNotice, LoadingIndicator, enumKeyOf, match, useApi } from 'union-kit';
import { Bike, Day, priceOf } from './booking';
import type { Booking } from './booking';

type Repair = Booking & { id: number };

export function Repairs() {
  const repairs = useApi<Repair[]>('/api/repairs');
  return (
    <section className="card" aria-labelledby="booked">
      <h2 id="booked">Booked</h2>
      <AsyncView
        state={repairs}
        idle={null}
        loading={<LoadingIndicator />}
        error={(state) => <ErrorNotice error={state} onRetry={state.refetch} />}
        empty={<p>Nothing is booked this week.</p>}
        success={({ data }) => (
          <ul>
            {data.map((repair) => (
              <RepairRow key={repair.id} {...repair} />
            ))}
          </ul>
        )}
      />
    </section>
  );
}

function RepairRow({ bike, jobs, day, handover, district }: Booking) {
  return (
    <li>
      <strong>
        {enumKeyOf(Day, day)}: {enumKeyOf(Bike, bike)} bike
      </strong>
      <span>€{priceOf(jobs)}</span>
      <p>{match(handover, { bring: () => 'Brought in', collect: () => `From ${district}` })}</p>
    </li>
  );
}
