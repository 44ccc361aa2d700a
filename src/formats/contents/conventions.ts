// What a graph's direction and a matrix's diagonal and rows mean, which no file says for itself.

import { oneWayPair } from "../../problems/direction.ts";
import { show } from "../../support/errors.ts";
import { ambiguity, type ReadOptions, warn } from "../options.ts";

type Direction = { directed: true } | undefined;

/** Only a dominating set depends on direction, and `--directed` or `--no-directed` has the last word. */
function directionMatters({ type, directed }: ReadOptions): boolean {
  return type === "dominating-set" && directed === undefined;
}

/** For a file that says whether it is directed. */
export function statedDirection(isDirected: boolean, options: ReadOptions): Direction {
  if (!isDirected || !directionMatters(options)) return undefined;
  warn(options, "the graph is directed, so a vertex dominates the heads of its arcs; --no-directed drops direction");
  return { directed: true };
}

/**
 * For a matrix or lists of neighbours, which do not say. `placeOf` gives a vertex's row. One triangle alone is the
 * usual way to write half of an undirected graph.
 */
export function checkSymmetric<T>(
  pairs: () => readonly (readonly T[])[],
  placeOf: (vertex: T) => number,
  options: ReadOptions,
): void {
  const all = directionMatters(options) ? pairs() : [];
  const odd = oneWayPair(all);
  if (!odd) return;
  const goes = (sign: number): boolean => all.some(([tail, head]) => sign * (placeOf(head) - placeOf(tail)) > 0);
  if (!goes(1) || !goes(-1))
    return warn(options, "each edge is given once, and is read as going both ways; --directed reads it as an arc");
  const what = `${show(odd[0])} is joined to ${show(odd[1])}, but not the other way, so the graph`;
  throw ambiguity(options, undefined, what, "directed (--directed)", "undirected (--no-directed)");
}

/** Most matrices have a full diagonal, and as self-loops it would decide the answer. */
export function checkDiagonal(loops: number, size: number, options: ReadOptions): void {
  const loopsCount = options.type === "independent-set" || options.type === "vertex-cover";
  if (loops === 0 || !loopsCount || options.loops !== undefined || options.complement) return;
  if (loops >= size)
    throw ambiguity(options, undefined, "the matrix's diagonal", "self-loops (--loops)", "nothing (--no-loops)");
  warn(options, `the ${loops} entries on the matrix's diagonal are read as self-loops; --no-loops drops them`);
}

/** For a matrix of sets that does not say which way round it is. */
export function warnRowsAreSets(options: ReadOptions): void {
  warn(options, "each row of the matrix is read as a set; --layout matrix-columns reads each column as one");
}
