import type { ReactElement } from 'react';
import { Combobox } from 'union-kit';
import type { Label } from 'union-kit';

const zones = Intl.supportedValuesOf('timeZone');

function labelOf(zone: string): Label {
  const [region, ...place] = zone.replaceAll('_', ' ').split('/');
  return place.length > 0 ? { label: place.reverse().join(', '), group: region } : zone;
}

export function TimeZones(): ReactElement {
  return (
    <Combobox
      label="Time zone"
      name="zone"
      options={zones}
      labels={labelOf}
      defaultValue="Europe/Zurich"
    />
  );
}
