import { screen } from '@testing-library/react';
import { Tabs } from 'union-kit';

export const Status = { Queued: 'queued', Running: 'running', Failed: 'failed', Done: 'done' };

export const panels = { queued: 'Q', running: 'R', failed: 'F', done: 'D' };

export const JobTabs = (props) => <Tabs label="Jobs" options={Status} {...props} />;

export const tab = (name) => screen.getByRole('tab', { name });

/** The names of the chosen tabs. */
export const chosen = () =>
  screen.queryAllByRole('tab', { selected: true }).map(({ textContent }) => textContent);
