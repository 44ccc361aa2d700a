import type { Problem } from "../../problems/forms.ts";
import { MOST_ENTRIES } from "../../support/limits.ts";
import { ListsBuilder, numberedGraph, numberedSets } from "../contents/numbered.ts";
import type { FileFormat } from "../format.ts";
import type { Source } from "../source.ts";
import { announcement, DIMACS_COMMENTS, readProblemLine } from "./dimacs.ts";

/** A `p` line, then one edge a line. */
function readPaceGraph(source: Source): Problem {
  const scanner = source.scanner(DIMACS_COMMENTS);
  const { vertexCount, edgeCount } = readProblemLine(scanner);
  const ends = scanner.listFor(2 * edgeCount);
  for (let edge = 0; scanner.seekEntry(edge, edgeCount, "edges"); edge++) {
    scanner.indices(ends, 2, "vertex", vertexCount);
    scanner.endLine();
  }
  scanner.expectEnd(edgeCount, "edges");
  return numberedGraph(source, vertexCount, ends.finish());
}

/** A `p hs` line, then one set a line. */
function readPaceHypergraph(source: Source): Problem {
  const scanner = source.scanner(DIMACS_COMMENTS);
  const { vertexCount, edgeCount } = readProblemLine(scanner, "sets");
  const sets = new ListsBuilder(scanner, vertexCount);
  for (let set = 0; scanner.seekEntry(set, edgeCount, "sets"); set++) {
    scanner.takeIndices(sets.members, MOST_ENTRIES, vertexCount);
    while (!scanner.atLineEnd()) scanner.indices(sets.members, 1, "vertex", vertexCount);
    sets.endList();
  }
  scanner.expectEnd(edgeCount, "sets");
  return numberedSets(source, "sets", sets.finish());
}

export const paceGraph: FileFormat = {
  holds: ["graph"],
  announces: (source) => announcement(source)?.isBare === true,
  read: readPaceGraph,
};

export const paceHypergraph: FileFormat = {
  holds: ["sets"],
  announces: (source) => announcement(source)?.name === "hs",
  read: readPaceHypergraph,
};
