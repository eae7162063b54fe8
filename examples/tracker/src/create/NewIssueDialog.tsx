import * as Dialog from '@radix-ui/react-dialog';
import { Plus } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { Button } from '../ui/Button';
import { IssueForm } from './IssueForm';

export function NewIssueDialog(): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <Dialog.Root open={open} onOpenChange={setOpen}>
      <Dialog.Trigger asChild>
        <Button primary>
          <Plus /> New issue
        </Button>
      </Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 bg-black/50" />
        <Dialog.Content
          aria-describedby={undefined}
          onInteractOutside={(event) => event.preventDefault()}
          className="fixed top-1/2 left-1/2 max-h-[94dvh] w-[min(40rem,94vw)] -translate-1/2 overflow-y-auto rounded-xl border bg-background p-6 shadow-xl"
        >
          <Dialog.Title className="mb-5 text-lg font-semibold">New issue</Dialog.Title>
          <IssueForm onClose={() => setOpen(false)} />
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
