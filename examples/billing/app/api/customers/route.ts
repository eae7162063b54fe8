import type { NextRequest } from 'next/server';
import * as z from 'zod';
import { addCustomer, searchCustomers } from '@/server/customers';
import { getText } from '@/text/getText';

const Offset = z.coerce.number().int().min(0).catch(0);
const NewCustomer = z.object({ name: z.string().trim().min(3).max(80) });

export function GET({ nextUrl: { searchParams } }: NextRequest): Response {
  const offset = Offset.parse(searchParams.get('offset'));
  return Response.json(searchCustomers(searchParams.get('search') ?? '', offset));
}

export async function POST(request: Request): Promise<Response> {
  const { data } = NewCustomer.safeParse(await request.json().catch(() => null));
  if (data) return Response.json(addCustomer(data.name));
  return Response.json({ message: (await getText()).refusals.customerName }, { status: 422 });
}
