import { Tabs } from 'union-kit';

const Section = { Profile: 'profile', Billing: 'billing' } as const;

export const settings = (
  <Tabs
    label="Settings"
    options={Section}
    panels={{ profile: <p>Your name</p>, billing: () => <p>Your plan</p> }}
  />
);
