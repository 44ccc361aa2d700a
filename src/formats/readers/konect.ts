// KONECT's networks: "% sym", "% asym" or "% bip", the counts on a second comment line, then an edge a line.

import type { GraphProblem, GraphType, Problem, SetsType } from "../../problems/forms.ts";
import { isGraphType } from "../../problems/table.ts";
import { MOST_LABELS } from "../../support/limits.ts";
import { statedDirection } from "../contents/conventions.ts";
import { mostDeclaredBy } from "../contents/numbered.ts";
import type { FileFormat } from "../format.ts";
import type { Source } from "../source.ts";
import { LARGEST_LABEL } from "../text/edge-scanner.ts";
import { Scanner, withBlanksForCommas } from "../text/scanner.ts";

const HEADER = /^%\s*(sym|asym|bip)(?:[ \t]+(\S+))?[ \t]*\n(?:%[ \t]*(\d+)(?:[ \t]+(\d+)[ \t]+(\d+))?[ \t]*\n)?/;

function readEnds(source: Source, promised: number, lasts: readonly number[]): Int32Array {
  const hasCommas = source.firstLines("%#")[0]?.includes(",");
  const scanner = new Scanner(hasCommas ? withBlanksForCommas(source.bytes) : source.bytes, source.options, "%#");
  const ends = scanner.listFor(2 * promised || scanner.bytes.length >> 2);
  // What follows the two ends is the edge's weight and time.
  for (; scanner.seekWord(); scanner.skipLine()) {
    for (const last of lasts) {
      const label = last === LARGEST_LABEL ? scanner.tryCount() : scanner.index("vertex", last);
      if (label < 0 || label > last) throw scanner.expected("the number of a vertex");
      ends.push(label);
    }
  }
  if (ends.length < 2 * promised) throw scanner.cutShort(ends.length / 2, promised, "edges");
  return ends.finish();
}

/** The numbers from 1 to `count`, if the header has it, or else those that the edges have on this side. */
function labelsOf(ends: Int32Array, count: number | undefined, side: number): Int32Array {
  if (count !== undefined) return Int32Array.from({ length: count }, (_, i) => i + 1);
  const met = new Set<number>();
  for (let i = side; i < ends.length; i += 2) met.add(ends[i]);
  return Int32Array.from(met).sort();
}

/** Each side counts from 1, so the labels tell the sides apart: L1 and R1. */
function bipartiteGraph(ends: Int32Array, sides: readonly Int32Array[], type: GraphType): GraphProblem {
  const [left, right] = sides.map((side, i) => new Map(Array.from(side, (number) => [number, "LR"[i] + number])));
  const edges = Array.from({ length: ends.length / 2 }, (_, i) => [left.get(ends[2 * i]), right.get(ends[2 * i + 1])]);
  return { type, vertices: [...left.values(), ...right.values()], edges: edges as string[][] };
}

function readKonect(source: Source): Problem {
  const { type } = source;
  const header = HEADER.exec(`${source.opening()}\n`);
  if (!header) throw source.fault('expected a first line such as "% sym unweighted"', 1);
  const [, kind, weighting] = header;
  const [edgeCount = 0, ...counts] = header.slice(3).map((count) => (count ? Number(count) : undefined));
  if (weighting === "dynamic")
    throw source.fault("a dynamic network adds and removes its edges: save those of one moment as an edge list", 1);
  const most = kind === "bip" ? mostDeclaredBy(source.bytes) : MOST_LABELS;
  if (counts.some((count = 0) => count > most))
    throw source.fault(`the header's vertices are more than the limit of ${most}`, 2, "too-large");
  if (kind !== "bip" && !isGraphType(type)) throw source.fault(`only a bipartite network holds sets for ${type}`, 1);
  const size = counts[0] === undefined ? undefined : Math.max(...(counts as number[]));
  const ends = readEnds(
    source,
    edgeCount,
    counts.map((count) => (kind === "bip" ? count : size) ?? LARGEST_LABEL),
  );
  if (kind !== "bip") {
    const vertices = size !== undefined && { vertices: size, firstIndex: 1 };
    return { type: type as GraphType, edges: ends, ...vertices, ...statedDirection(kind === "asym", source) };
  }
  const sides = counts.map((count, side) => labelsOf(ends, count, side));
  if (isGraphType(type)) return bipartiteGraph(ends, sides, type);
  const sets = new Map(Array.from(sides[0], (set): [number, number[]] => [set, []]));
  for (let i = 0; i < ends.length; i += 2) sets.get(ends[i])?.push(ends[i + 1]);
  return { type: type as SetsType, sets, elements: sides[1] };
}

export const konect: FileFormat = {
  holds: ["graph", "sets"],
  announces: (source) => HEADER.test(`${source.opening()}\n`) && /^(\d+[\s,]+\d|$)/.test(source.opening("%#")),
  read: readKonect,
};
