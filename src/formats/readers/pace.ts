import { MOST_ENTRIES } from "../../support/limits.ts";
import { cutShort, expectEnd, type GraphContents, listFor, ListsBuilder, type ListsContents } from "../contents.ts";
import { DIMACS_COMMENTS, readProblemLine } from "./dimacs.ts";
import type { Scanner } from "../text/scanner.ts";

/** A `p` line, then one edge a line. */
export function readPaceGraph(source: Scanner): GraphContents {
  const scanner = source.withComments(DIMACS_COMMENTS);
  const { vertexCount, edgeCount } = readProblemLine(scanner);
  const ends = listFor(scanner, 2 * edgeCount);
  for (let edge = 0; edge < edgeCount; edge++) {
    if (!scanner.seekWord()) throw cutShort(scanner, edge, edgeCount, "edges");
    scanner.indices(ends, 2, "vertex", vertexCount);
    scanner.endLine();
  }
  expectEnd(scanner, edgeCount, "edges");
  return { shape: "graph", vertexCount, ends: ends.finish() };
}

/** A `p hs` line, then one set a line. */
export function readPaceHypergraph(source: Scanner): ListsContents {
  const scanner = source.withComments(DIMACS_COMMENTS);
  const { vertexCount, edgeCount } = readProblemLine(scanner, "sets");
  const sets = new ListsBuilder(scanner, vertexCount);
  for (let set = 0; set < edgeCount; set++) {
    if (!scanner.seekWord()) throw cutShort(scanner, set, edgeCount, "sets");
    scanner.takeIndices(sets.members, MOST_ENTRIES, vertexCount);
    while (!scanner.atLineEnd()) scanner.indices(sets.members, 1, "vertex", vertexCount);
    sets.endList();
  }
  expectEnd(scanner, edgeCount, "sets");
  return { shape: "sets", lists: sets.finish() };
}
