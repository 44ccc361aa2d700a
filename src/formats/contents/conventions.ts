// What a graph's direction and a matrix's diagonal and rows mean, which no file says for itself.

import { oneWayPair } from "../../problems/direction.ts";
import { show } from "../../support/errors.ts";
import type { ReadOptions } from "../options.ts";
import { Reporter } from "../reporter.ts";

type Pairs = readonly (readonly unknown[])[];
type Direction = { directed: true } | undefined;

/** These doubts lie on no one line. */
const wholeFile = ({ options }: Reporter): Reporter => new Reporter(options);

/** Only a dominating set depends on direction, and `--directed` or `--no-directed` has the last word. */
function directionMatters({ type, directed }: ReadOptions): boolean {
  return type === "dominating-set" && directed === undefined;
}

/** For a file that says whether it is directed. */
export function statedDirection(isDirected: boolean, reporter: Reporter): Direction {
  if (!isDirected || !directionMatters(reporter.options)) return undefined;
  reporter.warn("the graph is directed, so a vertex dominates the heads of its arcs; --no-directed drops direction");
  return { directed: true };
}

/**
 * For a matrix or lists of neighbours, which do not say. `names` are those of the rows, unless they are numbered. One
 * triangle alone is the usual way to write half of an undirected graph.
 */
export function checkSymmetric(names: Iterable<unknown>, pairs: () => Pairs, reporter: Reporter): void {
  const all = directionMatters(reporter.options) ? pairs() : [];
  const odd = oneWayPair(all);
  if (!odd) return;
  const places = new Map(Array.from(names, (name, place) => [name, place]));
  const placeOf = (vertex: unknown): number => places.get(vertex) ?? Number(vertex);
  const goes = (sign: number): boolean => all.some(([tail, head]) => sign * (placeOf(head) - placeOf(tail)) > 0);
  if (!goes(1) || !goes(-1))
    return reporter.warn("each edge is given once, and is read as going both ways; --directed reads it as an arc");
  const what = `${show(odd[0])} is joined to ${show(odd[1])}, but not the other way, so the graph`;
  throw wholeFile(reporter).doubt(what, ["directed (--directed)", "undirected (--no-directed)"]);
}

/** Most matrices have a full diagonal, and as self-loops it would decide the answer. */
export function checkDiagonal(loops: number, size: number, reporter: Reporter): void {
  const { options } = reporter;
  const loopsCount = options.type === "independent-set" || options.type === "vertex-cover";
  if (loops === 0 || !loopsCount || options.loops !== undefined || options.complement) return;
  if (loops >= size)
    throw wholeFile(reporter).doubt("the matrix's diagonal", ["self-loops (--loops)", "nothing (--no-loops)"]);
  reporter.warn(`the ${loops} entries on the matrix's diagonal are read as self-loops; --no-loops drops them`);
}

/** For a matrix of sets that does not say which way round it is. */
export function warnRowsAreSets(reporter: Reporter): void {
  reporter.warn("each row of the matrix is read as a set; --layout matrix-columns reads each column as one");
}

/** A matrix with names, melted or not, leaves its diagonal and its direction unsaid. */
export function checkAdjacency(names: ReadonlySet<unknown>, edges: Pairs, reporter: Reporter): void {
  checkDiagonal(edges.filter(([u, v]) => u === v).length, names.size, reporter);
  checkSymmetric(names, () => edges, reporter);
}
