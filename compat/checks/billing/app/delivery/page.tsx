import { redirect } from 'next/navigation';
import { enumKeyOf } from 'union-kit';
import { Day, DeliveryForm } from './DeliveryForm';

async function saveDay(day: Day) {
  'use server';
  redirect(`/delivery?saved=${enumKeyOf(Day, day)}`);
}

// The check copies DeliveryForm.tsx from the manual.
export default async function Page(props: { searchParams: Promise<{ saved?: string }> }) {
  const { saved } = await props.searchParams;
  return saved ? <p>We deliver on {saved}.</p> : <DeliveryForm saveDay={saveDay} />;
}
