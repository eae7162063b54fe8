import { useState } from 'react';
import type { ReactElement } from 'react';
import { Picker } from 'union-kit';

const folders = ['Inbox', 'Archive', 'Receipts', 'Travel', 'Spam'] as const;

export function MoveTo(): ReactElement {
  const [folder, setFolder] = useState<(typeof folders)[number]>('Inbox');
  return (
    <div style={{ display: 'flex', alignItems: 'center', justifyContent: 'space-between' }}>
      <output>The message is in {folder}.</output>
      <Picker
        variant="filter"
        label="Move to…"
        align="end"
        options={folders}
        disabledValues={[folder]}
        value={null}
        onChange={setFolder}
      />
    </div>
  );
}
