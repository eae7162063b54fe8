import { AsyncView, ErrorNotice, LoadingIndicator, Match, enumEntries } from 'union-kit';
import type { ApiState } from 'union-kit';
import { variants } from 'union-kit/core';
import { Day } from '../enums';
import { Failures } from './Failures';
import { Placeholder } from './Placeholder';

const states: ApiState<number>[] = [
  { status: 'idle' },
  { status: 'loading' },
  { status: 'success', data: 3 },
  { status: 'error', message: 'The shop is closed.' },
];

type Shape = { kind: 'circle'; radius: number } | { kind: 'dot' };
const Shape = variants<Shape>('kind');
const shapes: Shape[] = [Shape.circle({ radius: 2 })];

// Functions cannot be passed to a Client Component, so these branches prove where the kit runs.
export default function Page() {
  return (
    <>
      <ul>
        {states.map((state) => (
          <li key={state.status}>
            <AsyncView
              state={state}
              idle="Nothing asked"
              loading={<LoadingIndicator label="Counting…" />}
              success={({ data }) => `${data} in stock`}
              error={({ message }) => <ErrorNotice message={message} />}
            />
          </li>
        ))}
        {enumEntries(Day).map(([key, day]) => (
          <li key={key}>
            {key}:{' '}
            <Match
              value={day}
              cases={{ [Day.Friday]: () => 'weekday', [Day.Saturday]: 'weekend' }}
            />
          </li>
        ))}
        {shapes.map((shape) => (
          <li key={shape.kind}>
            <Match
              value={shape}
              by="kind"
              cases={{ circle: ({ radius }) => `Radius ${radius}`, dot: null }}
            />
          </li>
        ))}
      </ul>
      <Failures />
      <Placeholder />
    </>
  );
}
