import { Badge, Tabs, describeEnum } from 'union-kit';
import { Day } from '../enums';
import { JobLinks } from './JobLinks';

const Days = describeEnum(Day, {
  [Day.Friday]: 'Friday',
  [Day.Saturday]: { label: 'Saturday', tone: 'warning', icon: <svg width="12" height="12" /> },
});

// A Server Component. A function as `labels` proves that the badge runs here.
export default async function Page(props: { searchParams: Promise<{ status?: string }> }) {
  const { status } = await props.searchParams;
  return (
    <>
      <JobLinks status={status} />
      <Tabs
        label="Days"
        options={Days}
        counts={{ [Day.Saturday]: 1200 }}
        panels={{
          [Day.Friday]: <Badge options={Days} value={Day.Friday} labels={(day) => `Day ${day}`} />,
          [Day.Saturday]: <Badge options={Days} value={Day.Saturday} />,
        }}
      />
    </>
  );
}
