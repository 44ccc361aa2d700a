// An id stands for one problem, for as long as its job or result is kept.

import { CoverpackError, invalidOption, show } from "../support/errors.ts";
import type { Submission } from "./answer.ts";
import type { Ledger } from "./ledger.ts";

export function readId(id: unknown): string {
  if ((typeof id === "string" && id !== "") || Number.isFinite(id)) return String(id);
  throw invalidOption(`a job's id is text or a number, not ${show(id)}`);
}

function inUse({ id }: Submission): CoverpackError {
  return invalidOption(`the id ${show(id)} is in use for another problem`);
}

export function checkIdsAgree(jobs: readonly Submission[]): void {
  const digests = new Map(jobs.map(({ key, digest }) => [key, digest]));
  const clash = jobs.find(({ key, digest }) => digests.get(key) !== digest);
  if (clash) throw inUse(clash);
}

/** The keys under which Redis has these same problems. Another problem under any of them is an error. */
export async function keysTaken(jobs: readonly Submission[], ledger: Ledger): Promise<string[]> {
  const stored = await ledger.digests(jobs.map(({ key }) => key));
  const clash = jobs.find(({ digest }, i) => (stored[i] ?? digest) !== digest);
  if (clash) throw inUse(clash);
  return jobs.flatMap(({ key }, i) => (stored[i] ? [key] : []));
}
