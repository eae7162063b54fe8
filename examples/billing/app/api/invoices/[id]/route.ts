import { InvoiceChange } from '@/model/invoice';
import { changeInvoice, deleteDraft, findInvoice, type Written } from '@/server/invoices';
import { getText } from '@/text/getText';

type Context = RouteContext<'/api/invoices/[id]'>;

async function reply(result: Written): Promise<Response> {
  const { status } = result;
  if (status === 200) return Response.json(result.invoice);
  if (status !== 409) return new Response(null, { status });
  return Response.json({ message: (await getText()).refusals.conflict }, { status });
}

export async function GET(_: Request, { params }: Context): Promise<Response> {
  return reply(findInvoice((await params).id));
}

export async function PATCH(request: Request, { params }: Context): Promise<Response> {
  const change = InvoiceChange.safeParse(await request.json().catch(() => null));
  if (!change.success) return new Response(null, { status: 400 });
  return reply(changeInvoice((await params).id, change.data));
}

export async function DELETE(_: Request, { params }: Context): Promise<Response> {
  return reply(deleteDraft((await params).id));
}
