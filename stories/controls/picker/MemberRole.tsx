import type { ReactElement } from 'react';
import { Picker } from 'union-kit';

const Role = { Owner: 'owner', Editor: 'editor', Viewer: 'viewer', Billing: 'billing' } as const;

export function MemberRole(): ReactElement {
  return (
    <Picker
      label="Role"
      name="role"
      options={Role}
      labels={{
        owner: { label: 'Owner', description: 'Manages members, and can delete the workspace' },
        editor: { label: 'Editor', description: 'Creates and changes projects' },
        viewer: { label: 'Viewer', description: 'Reads and comments' },
        billing: { label: 'Billing', description: 'Sees invoices. Not in the free plan' },
      }}
      disabledValues={[Role.Billing]}
      defaultValue={Role.Editor}
    />
  );
}
