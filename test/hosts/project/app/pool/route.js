import * as entries from "../../entries.mjs";
import scenario from "../../scenario.cjs";

export const runtime = "nodejs";
export const dynamic = "force-dynamic";

export async function GET() {
  return Response.json(await scenario.answers(entries));
}
