import { addToTotal } from '../../invoice/totals';

export async function GET() {
  return Response.json(await addToTotal(0));
}

export async function POST() {
  return Response.json(await addToTotal(1));
}
