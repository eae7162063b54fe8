import type { ReactElement } from 'react';
import { Badge, ErrorNotice, Match, type ApiRequestOptions } from 'union-kit';
import type { Invoice } from '@/model/invoice';
import { statuses } from '@/model/status';
import { useText } from '@/text/useText';
import { MoveMenu } from '../MoveMenu';
import { useInvoiceWrite } from '../useInvoiceWrite';

export function InvoiceHeader({ invoice }: { invoice: Invoice }): ReactElement {
  const { id, status, due } = invoice;
  const text = useText();
  const write = useInvoiceWrite(id);
  const button = (label: string, request: ApiRequestOptions): ReactElement => (
    <button
      className="button compact"
      disabled={write.status === 'loading'}
      onClick={() => write.mutate(request)}
    >
      {label}
    </button>
  );
  return (
    <>
      <div className="row">
        <div>
          <div className="group">
            <h1 id={id}>{id}</h1>
            <Badge options={statuses} labels={text.statuses} value={status} />
          </div>
          <p className="muted" role="status">
            <Match
              value={status}
              cases={{
                draft: text.invoice.isDraft,
                open: text.invoice.isOpen(text.date(due)),
                overdue: text.invoice.isOverdue(text.date(due)),
                paid: text.invoice.isPaid,
                refunded: text.invoice.isRefunded,
                void: text.invoice.isVoid,
              }}
              unknown={text.invoice.isUnknown}
            />
          </p>
        </div>
        <div className="group top">
          {status === 'draft' && button(text.invoice.deleteDraft, { method: 'DELETE' })}
          {status === 'overdue' &&
            button(text.invoice.handOver, { method: 'PATCH', json: { withLegal: true } })}
          <MoveMenu id={id} status={status} />
        </div>
      </div>
      {write.status === 'error' && <ErrorNotice error={write} />}
    </>
  );
}
