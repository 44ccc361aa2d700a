import { CoverpackError } from "./errors.ts";

/** The most vertices, sets or elements. */
export const MOST_LABELS = 50_000_000;
/** The most labels that are strings, or numbers other than small whole ones: what a `Map` can hold. */
export const MOST_NAMED_LABELS = 16_000_000;
/** The most edges, or members of all sets together. */
export const MOST_ENTRIES = 200_000_000;
/** Weights must add up without overflow, with room for the solver's own arithmetic. */
export const LARGEST_WEIGHT = 1e100;

export function checkSize(count: number, limit: number, things: string): void {
  if (count > limit) throw new CoverpackError("too-large", `${count} ${things} are more than the limit of ${limit}`);
}
