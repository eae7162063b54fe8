import type { ReactElement } from 'react';
import { CheckboxGroup, RadioGroup, SegmentedControl, Select } from 'union-kit';

enum Day {
  Friday,
  Saturday,
}
const Size = { Small: 's', Medium: 'm', Large: 'l' } as const;
const Colour = { Indigo: 'indigo', Moss: 'moss' } as const;
const Extra = { GiftWrap: 'wrap', Monogram: 'monogram' } as const;

/** No state and no handlers: rendered on a server, it works with JavaScript off. */
export function PlainForm({ action }: { action: string }): ReactElement {
  return (
    <form className="stack" method="post" action={action}>
      <Select label="Colour" name="colour" options={Colour} placeholder="Pick a colour" required />
      <SegmentedControl label="Size" name="size" options={Size} defaultValue="m" />
      <RadioGroup label="Day" name="day" options={Day} required />
      <CheckboxGroup label="Extras" name="extras" options={Extra} />
      <div className="row">
        <button className="button primary">Order</button>
        <button className="button" type="reset">
          Reset
        </button>
      </div>
    </form>
  );
}
