// What the soak demands. Each check returns its complaints.

import type { Verdict } from "./client.ts";

/** Bytes, by what holds them. */
export type Memory = Readonly<Record<string, number>>;

/** Over the full soak's last 80,000 jobs, this is 19 bytes a job. Compiled code and socket buffers vary by less. */
const MOST_GROWTH = 1.5e6;
/** Resident memory includes garbage that the solver's thread has not collected yet, and swings by 45 MB. */
const MOST_RESIDENT_GROWTH = 60e6;

/** Each job has one verdict, a good one, and Redis saw it end once and in the same way. */
export function checkEnds(ids: string[], verdicts: Verdict[], seen: ReadonlyMap<string, string[]>): string[] {
  const byId = new Map(verdicts.map((verdict) => [verdict.id, verdict]));
  const complaints = ids.flatMap((id) => {
    const { ending, complaint = "it has no verdict" } = byId.get(id) ?? {};
    if (!ending) return `job ${id}: ${complaint}`;
    const [expected, ends] = [ending === "removed while waiting" ? "removed" : "completed", String(seen.get(id))];
    return ends === expected ? [] : `job ${id} was ${ending}, and its ends in Redis were: ${ends}`;
  });
  if (verdicts.length !== ids.length || seen.size !== ids.length)
    complaints.push(`${ids.length} jobs have ${verdicts.length} verdicts, and ${seen.size} ended in Redis`);
  return complaints;
}

export function checkFlat(first: Memory, last: Memory): string[] {
  return Object.keys(first).flatMap((name) => {
    const growth = last[name] - first[name];
    const most = name.endsWith("resident") ? MOST_RESIDENT_GROWTH : MOST_GROWTH;
    return growth <= most ? [] : `${name} grew by ${growth} bytes`;
  });
}
