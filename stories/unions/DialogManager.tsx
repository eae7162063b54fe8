import { useEffect, useId, useRef, type ReactNode } from 'react';
import { Match, combineEnums, enumEntries, useStoredEnum } from 'union-kit';

const Shirt = { Yellow: 'yellow', Orange: 'orange' } as const;
const Fruit = { Orange: 'orange', Lemon: 'lemon' } as const;

// Both enums have an orange, and the two stay apart.
const Dialog = combineEnums({ shirt: Shirt, fruit: Fruit });

export function DialogManager() {
  // One value, so two dialogs can never be open at once.
  const [open, setOpen] = useStoredEnum('open-dialog', Dialog, null);
  return (
    <div className="stack">
      <div className="row">
        {enumEntries(Dialog).map(([key, dialog]) => (
          <button key={key} className="button" onClick={() => setOpen(dialog)}>
            {dialog}
          </button>
        ))}
      </div>
      <p className="muted">Open one and reload the page: it is still open.</p>
      {open && (
        <Modal onClose={() => setOpen(null)}>
          {(titleId) => (
            <Match
              value={open}
              cases={{
                'shirt:yellow': <h2 id={titleId}>A yellow linen shirt</h2>,
                'shirt:orange': <h2 id={titleId}>An orange cotton shirt</h2>,
                'fruit:orange': <h2 id={titleId}>A crate of oranges</h2>,
                'fruit:lemon': <h2 id={titleId}>A net of lemons</h2>,
              }}
            />
          )}
        </Modal>
      )}
    </div>
  );
}

function Modal({
  children,
  onClose,
}: {
  children: (titleId: string) => ReactNode;
  onClose: () => void;
}) {
  const titleId = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} className="card" aria-labelledby={titleId} onClose={onClose}>
      <form method="dialog" className="stack">
        {children(titleId)}
        <button className="button">Close</button>
      </form>
    </dialog>
  );
}
