import { MOST_ENTRIES } from "../../support/limits.ts";
import {
  cutShort,
  expectEnd,
  type GraphContents,
  listFor,
  ListsBuilder,
  type ListsContents,
} from "../contents/numbered.ts";
import { toProblem } from "../contents/to-problem.ts";
import type { FileFormat } from "../format.ts";
import type { Source } from "../source.ts";
import { announcement, DIMACS_COMMENTS, readProblemLine } from "./dimacs.ts";

/** A `p` line, then one edge a line. */
function readPaceGraph(source: Source): GraphContents {
  const scanner = source.scanner(DIMACS_COMMENTS);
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
function readPaceHypergraph(source: Source): ListsContents {
  const scanner = source.scanner(DIMACS_COMMENTS);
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

export const paceGraph: FileFormat = {
  holds: ["graph"],
  announces: (source) => announcement(source)?.isBare === true,
  read: (source) => toProblem(readPaceGraph(source), source),
};

export const paceHypergraph: FileFormat = {
  holds: ["sets"],
  announces: (source) => announcement(source)?.name === "hs",
  read: (source) => toProblem(readPaceHypergraph(source), source),
};
