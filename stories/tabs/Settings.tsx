import { Tabs, type TabsProps } from 'union-kit';

export const Section = { Profile: 'profile', Billing: 'billing', Team: 'team' } as const;

export function Settings(props: Omit<TabsProps<typeof Section>, 'options'>) {
  return (
    <Tabs
      label="Settings"
      options={Section}
      panels={{
        profile: <TextField label="Name" />,
        billing: <TextField label="Address for invoices" />,
        team: () => <p className="muted">Nobody else has joined yet.</p>,
      }}
      {...props}
    />
  );
}

function TextField({ label }: { label: string }) {
  return (
    <label className="text-field">
      {label}
      <input />
    </label>
  );
}
