'use client';

import type { ReactElement } from 'react';
import { Badge, Picker, useErrorText } from 'union-kit';
import { nextStatuses, statuses, type Status } from '@/model/status';
import { useText } from '@/text/useText';
import { useInvoiceWrite } from './useInvoiceWrite';

interface MoveMenuProps {
  /** The invoice's id, which is also that of the element that names it. */
  id: string;
  status: Status;
  size?: 'sm';
}

export function MoveMenu({ id, status, size }: MoveMenuProps): ReactElement {
  const text = useText();
  const errorText = useErrorText();
  const write = useInvoiceWrite(id);
  const next = nextStatuses(status);
  return (
    <Picker
      className="move"
      variant="filter"
      align="end"
      size={size}
      label={text.invoices.moveTo}
      aria-describedby={id}
      options={next}
      labels={text.statuses}
      renderOption={({ value }) => (
        <Badge variant="dot" options={statuses} value={value} labels={text.statuses} />
      )}
      // Unlike a disabled button, it keeps the focus after an invoice's last move.
      readOnly={next.length === 0}
      value={null}
      changeAction={(to) => write.mutate({ method: 'PATCH', json: { status: to } })}
      error={write.error && errorText(write.error)}
    />
  );
}
