import { useState } from 'react';
import type { ReactElement } from 'react';
import { Picker } from 'union-kit';

const logo = (letter: string, fill: string) => (
  <svg viewBox="0 0 20 20" width="20" height="20">
    <rect width="20" height="20" rx="5" fill={fill} />
    <text x="10" y="14" fill="#fff" fontSize="11" fontWeight="600" textAnchor="middle">
      {letter}
    </text>
  </svg>
);

const workspaces = [
  { value: 1, label: 'Personal', plan: 'Free', group: 'Yours', icon: logo('P', '#5b5bd6') },
  { value: 2, label: 'Bakery', plan: 'Pro', group: 'Teams', icon: logo('B', '#b3501a') },
  { value: 3, label: 'Rowing club', plan: 'Free', group: 'Teams', icon: logo('R', '#18794e') },
];

export function Workspaces(): ReactElement {
  const [page, setPage] = useState('Overview');
  return (
    <>
      <Picker
        aria-label="Workspace"
        options={workspaces}
        defaultValue={2}
        renderValue={({ icon, label, plan }) => (
          <span style={{ display: 'flex', alignItems: 'center', gap: '0.5em' }}>
            <span aria-hidden style={{ display: 'flex' }}>
              {icon}
            </span>
            <b>{label}</b> <small>{plan}</small>
          </span>
        )}
        actions={[
          { label: 'New workspace…', onSelect: () => setPage('New workspace') },
          { label: 'Manage workspaces', onSelect: () => setPage('Workspaces') },
        ]}
      />
      <output>Page: {page}</output>
    </>
  );
}
