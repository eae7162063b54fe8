export function GET() {
  return Response.json(7);
}
