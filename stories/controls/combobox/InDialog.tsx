import { useRef } from 'react';
import type { ReactElement } from 'react';
import { Combobox } from 'union-kit';

const cities = ['Aarhus', 'Genève', 'Kraków', 'Łódź', 'Málaga', 'Reykjavík', 'Tromsø', 'Zürich'];

export function InDialog(): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  return (
    <div>
      <button type="button" className="button" onClick={() => dialog.current?.showModal()}>
        Change the city
      </button>
      <dialog ref={dialog} className="card" aria-label="Change the city">
        <form method="dialog" className="stack">
          <Combobox label="City" description="Try zu, or lodz." options={cities} required />
          <button className="button primary">Save</button>
        </form>
      </dialog>
    </div>
  );
}
