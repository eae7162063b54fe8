import type { ReactElement } from 'react';
import { Combobox } from 'union-kit';
import type { Label } from 'union-kit';

const zones = Intl.supportedValuesOf('timeZone');

// The search reads labels, so the region is part of each: "Zurich, Europe".
function labelOf(zone: string): Label {
  const parts = zone.replaceAll('_', ' ').split('/');
  const group = parts.length > 1 ? parts[0] : undefined;
  return { label: parts.reverse().join(', '), group };
}

export function TimeZones(): ReactElement {
  return (
    <Combobox
      label="Time zone"
      name="zone"
      options={zones}
      labels={labelOf}
      renderOption={({ label, group }) => label.replace(`, ${group}`, '')}
      defaultValue="Europe/Zurich"
    />
  );
}
