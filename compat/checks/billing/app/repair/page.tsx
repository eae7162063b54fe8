import { redirect } from 'next/navigation';
import {
  CheckboxGroup,
  Combobox,
  MultiCombobox,
  RadioGroup,
  SegmentedControl,
  Select,
  defineEnum,
  enumLabel,
  enumOf,
  enumOptions,
  parseEnum,
} from 'union-kit';

enum Bike {
  City = 'city',
  Cargo = 'cargo',
}

enum Job {
  Brakes,
  Gears,
}

enum Day {
  Monday,
  Tuesday,
}

const Collect = defineEnum({ HaveItCollected: true, BringItIn: false });
const Note = enumOf<'fragile' | 'urgent'>()(['fragile', 'urgent']);
// So many that the list is windowed.
const districts = Array.from({ length: 300 }, (_, value) => ({
  value,
  label: value === 299 ? 'Old Town' : `Ward ${value}`,
}));

async function book(form: FormData) {
  'use server';
  const received = {
    bike: parseEnum(Bike, form.get('bike')),
    jobs: form.getAll('jobs').map((job) => parseEnum(Job, job)),
    day: parseEnum(Day, form.get('day')),
    collect: parseEnum(Collect, form.get('collect')),
    district: parseEnum(districts, form.get('district')),
    notes: form.getAll('notes').map((note) => parseEnum(Note, note)),
  };
  redirect(`/repair?${new URLSearchParams({ received: JSON.stringify(received) })}`);
}

// A Server Component, which gives the controls each kind of enum.
export default async function Page(props: { searchParams: Promise<{ received?: string }> }) {
  const { received } = await props.searchParams;
  return (
    <form action={book}>
      <SegmentedControl
        label="Bike"
        name="bike"
        options={Bike}
        labels={{ [Bike.City]: 'City bike', [Bike.Cargo]: { label: 'Cargo bike', icon: <b>+</b> } }}
        defaultValue={Bike.City}
      />
      <CheckboxGroup label="Jobs" name="jobs" options={Job} />
      <Select
        label="Day"
        name="day"
        options={enumOptions(Day, (day) => ({
          label: enumLabel(Day, day),
          icon: <svg width="12" height="12" />,
        }))}
        placeholder="Choose a day"
        required
      />
      <RadioGroup label="Handover" name="collect" options={Collect} defaultValue={false} />
      <Combobox label="District" name="district" options={districts} defaultValue={7} />
      <MultiCombobox
        label="Notes"
        name="notes"
        options={Note}
        defaultValue={['urgent', 'fragile']}
      />
      <button>Book</button>
      {received && <pre data-testid="received">{received}</pre>}
    </form>
  );
}
