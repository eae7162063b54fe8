import { useState } from 'react';
import { Match, SegmentedControl, enumKeyOf, parseEnum, variants } from 'union-kit';
import type { ValueOf } from 'union-kit';

const Size = { Small: 's', Medium: 'm', Large: 'l' } as const;

interface Shirt {
  name: string;
  size: ValueOf<typeof Size>;
}

// There is no "editing, but no shirt" to guard against: it cannot be written.
type Page = { mode: 'view'; shirt: Shirt } | { mode: 'edit'; shirt: Shirt } | { mode: 'create' };
const Page = variants<Page>('mode');

export function ShirtPage() {
  const [page, setPage] = useState<Page>(Page.view({ shirt: { name: 'Linen shirt', size: 'm' } }));
  const view = (shirt: Shirt) => setPage(Page.view({ shirt }));
  return (
    <div className="stack card">
      <Match
        value={page}
        by="mode"
        cases={{
          view: ({ shirt }) => (
            <>
              <h2>{shirt.name}</h2>
              <p className="muted">Size {enumKeyOf(Size, shirt.size)}</p>
              <div className="row">
                <button className="button" onClick={() => setPage(Page.edit({ shirt }))}>
                  Edit
                </button>
                <button className="button" onClick={() => setPage(Page.create())}>
                  New shirt
                </button>
              </div>
            </>
          ),
          edit: ({ shirt }) => <ShirtForm title="Edit shirt" shirt={shirt} onSave={view} />,
          create: <ShirtForm title="New shirt" shirt={{ name: '', size: 'm' }} onSave={view} />,
        }}
      />
    </div>
  );
}

function ShirtForm({
  title,
  shirt,
  onSave,
}: {
  title: string;
  shirt: Shirt;
  onSave: (shirt: Shirt) => void;
}) {
  function save(data: FormData) {
    onSave({
      name: String(data.get('name')),
      size: parseEnum(Size, data.get('size')) ?? shirt.size,
    });
  }
  return (
    <form className="stack" action={save}>
      <h2>{title}</h2>
      <label className="text-field">
        Name
        {/* eslint-disable-next-line jsx-a11y/no-autofocus -- The button that had focus is gone. */}
        <input name="name" defaultValue={shirt.name} required autoFocus />
      </label>
      <SegmentedControl label="Size" name="size" options={Size} defaultValue={shirt.size} />
      <button type="submit" className="button primary">
        Save
      </button>
    </form>
  );
}
