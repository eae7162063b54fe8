import { useState } from 'react';
import type { SubmitEvent } from 'react';
import {
  CheckboxGroup,
  Combobox,
  ErrorNotice,
  RadioGroup,
  SegmentedControl,
  Select,
  useApi,
  useApiMutation,
  useErrorText,
} from 'union-kit';
import { Bike, Day, Handover, Job, priceOf } from './booking';
import type { Booking } from './booking';

export function BookingForm() {
  const [bike, setBike] = useState<Bike>(Bike.City);
  const [jobs, setJobs] = useState<Job[]>([]);
  const [day, setDay] = useState<Day | null>(null);
  const [handover, setHandover] = useState<Handover>(Handover.BringItIn);
  const [district, setDistrict] = useState<string | null>(null);

  const errorText = useErrorText();
  const collected = handover === Handover.HaveItCollected;
  const districts = useApi<string[]>(collected && '/api/districts');
  const book = useApiMutation(
    (booking: Booking, api) => api.request('/api/repairs', { method: 'POST', json: booking }),
    { invalidates: ['/api/repairs'] },
  );

  function submit(event: SubmitEvent) {
    event.preventDefault();
    if (day === null) return;
    book.mutate({ bike, jobs, day, handover, district: collected ? district : null });
  }

  return (
    <form className="card" onSubmit={submit}>
      <SegmentedControl label="Bicycle" options={Bike} value={bike} onChange={setBike} fullWidth />
      <CheckboxGroup
        label="Jobs"
        options={Job}
        value={jobs}
        onChange={setJobs}
        orientation="horizontal"
        required
      />
      <Select
        label="Day"
        options={Day}
        value={day}
        onChange={setDay}
        placeholder="Choose a day"
        required
      />
      <RadioGroup
        label="Handover"
        options={Handover}
        labels={{
          bring: { label: 'Bring it in', description: 'Any time before ten' },
          collect: { label: 'Have it collected', description: 'Free within the city' },
        }}
        value={handover}
        onChange={setHandover}
      />
      {collected && (
        <Combobox
          label="District"
          options={districts.data ?? []}
          value={district}
          onChange={setDistrict}
          placeholder={districts.status === 'loading' ? 'Loading…' : 'Type to search'}
          error={districts.error && errorText(districts.error)}
          required
        />
      )}
      {book.status === 'error' && <ErrorNotice error={book} />}
      <button className="book" disabled={book.status === 'loading'}>
        Book{jobs.length > 0 && ` for €${priceOf(jobs)}`}
      </button>
    </form>
  );
}
