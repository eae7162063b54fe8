import type { ReactElement } from 'react';
import {
  CheckboxGroup,
  Combobox,
  ErrorNotice,
  LoadingIndicator,
  MultiPicker,
  Picker,
  RadioGroup,
  SegmentedControl,
  Select,
  Tabs,
} from 'union-kit';
import { Colour, Delivery, deliveryLabels, Extra, Size, View, viewLabels } from '../choices';
import { EveryBadge } from '../jobs/EveryBadge';
import { Status } from '../jobs/status';

const states = [
  { label: 'Default' },
  { label: 'Empty', empty: true, required: true, description: 'Help goes here.' },
  { label: 'Invalid', error: 'That one is sold out.' },
  { label: 'Read-only', readOnly: true },
  { label: 'Disabled', disabled: true },
  { label: 'Small', size: 'sm' },
  { label: 'Large', size: 'lg' },
] as const;

const column = {
  display: 'grid',
  gridTemplateColumns: 'minmax(0, 1fr)',
  gap: '1.25rem',
  alignContent: 'start',
};

/** Every control in every state. */
export function Gallery(): ReactElement {
  return (
    <div
      style={{
        display: 'grid',
        gridTemplateColumns: 'repeat(auto-fill, minmax(min(17.5rem, 100%), 1fr))',
        gap: '2.5rem 2rem',
      }}
    >
      <TabsAndBadges />
      {states.map((state) => {
        const { empty, ...props } = { empty: false, ...state };
        return (
          <div key={state.label} style={column}>
            <Select
              {...props}
              options={Colour}
              defaultValue={empty ? null : 'moss'}
              placeholder="Pick a colour"
            />
            <MultiPicker
              {...props}
              options={Colour}
              defaultValue={empty ? [] : ['indigo', 'sand', 'moss']}
              placeholder="Choose colours"
            />
            <Combobox
              {...props}
              options={Colour}
              defaultValue={empty ? null : 'coral'}
              placeholder="Search colours"
              clearable
            />
            <SegmentedControl {...props} options={Size} defaultValue={empty ? null : 'm'} />
            <RadioGroup
              {...props}
              options={Size}
              defaultValue={empty ? null : 'm'}
              disabledValues={['l']}
              orientation="horizontal"
            />
            <CheckboxGroup {...props} options={Extra} defaultValue={empty ? [] : ['wrap']} />
          </div>
        );
      })}
      <div style={column}>
        <RadioGroup
          label="Icons and descriptions"
          options={Delivery}
          labels={deliveryLabels}
          defaultValue="express"
        />
        <SegmentedControl
          label="Full width"
          options={View}
          labels={viewLabels}
          defaultValue="list"
          fullWidth
        />
        <SegmentedControl
          label="Icons only"
          options={View}
          labels={viewLabels}
          defaultValue="grid"
          iconOnly
        />
      </div>
      <div style={column}>
        <SegmentedControl
          label="Vertical"
          options={Delivery}
          labels={deliveryLabels}
          defaultValue="standard"
          disabledValues={['pickup']}
          orientation="vertical"
        />
      </div>
      <div style={column}>
        <div style={{ display: 'flex', flexWrap: 'wrap', gap: '0.5rem' }}>
          <MultiPicker variant="filter" label="Size" options={Size} defaultValue={['s']} />
          <Picker variant="filter" label="Colour" options={Colour} clearable />
        </div>
        <Picker label="Picker" options={Delivery} labels={deliveryLabels} defaultValue="express" />
        <LoadingIndicator />
        <ErrorNotice message="The shop is not answering." onRetry={() => {}} />
      </div>
    </div>
  );
}

function TabsAndBadges(): ReactElement {
  return (
    <div style={{ gridColumn: '1 / -1', display: 'flex', flexWrap: 'wrap', gap: '1.25rem 4rem' }}>
      <div style={{ ...column, gap: '0.5rem', flex: '1 1 40rem' }}>
        <Tabs
          label="Jobs"
          options={Status}
          defaultValue="running"
          disabledValues={['draft']}
          counts={{ queued: 12, running: 4, failed: 3 }}
        />
        <Tabs label="Extras" options={Extra} size="sm" />
      </div>
      <Tabs label="View" options={View} labels={viewLabels} orientation="vertical" size="sm" />
      <EveryBadge />
    </div>
  );
}
