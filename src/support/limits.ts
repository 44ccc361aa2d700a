import { CoverpackError } from "./errors.ts";

/** The most vertices, sets or elements. */
export const MOST_LABELS = 50_000_000;
/** The most labels that are strings, or numbers other than small whole ones: what a `Map` can hold. */
export const MOST_NAMED_LABELS = 16_000_000;
/** The most edges, or members of all sets together. */
export const MOST_ENTRIES = 200_000_000;
/** The most bytes in a file, once it is unpacked. */
export const MOST_FILE_BYTES = 2 ** 31 - 1;
/** The most bytes in a file that is read as one string: JSON, a table, or an edge list of names. */
export const MOST_TEXT_BYTES = 536_000_000;
/** The most cells in a table or an edge list of names. Each takes about 150 bytes of the heap while it is read. */
export const MOST_CELLS = 10_000_000;
export const DEEPEST_JSON = 100;
/** The most broken constraints that a check lists. */
export const MOST_VIOLATIONS = 1_000_000;
/** The most `threads` of one solve, and workers of one pool. */
export const MOST_THREADS = 256;
/** Weights must add up without overflow, with room for the solver's own arithmetic. */
export const LARGEST_WEIGHT = 1e100;

export function checkSize(count: number, limit: number, things: string): void {
  if (count > limit) throw new CoverpackError("too-large", `${count} ${things} are more than the limit of ${limit}`);
}
