import { setTimeout } from 'node:timers/promises';
import { Suspense } from 'react';
import { Actions } from './Actions';
import { Total } from './Total';
import { addToTotal } from './totals';

// The check copies Total.tsx from the manual.
export default async function Page(props: { searchParams: Promise<{ slow?: string }> }) {
  const { slow } = await props.searchParams;
  return (
    <>
      <Total invoice={await addToTotal(0)} />
      <Actions />
      {slow && (
        <Suspense>
          <Late />
        </Suspense>
      )}
    </>
  );
}

/** A reader with no data of its own, which renders once other visitors' renders have begun. */
async function Late() {
  await setTimeout(200);
  return <Total />;
}
