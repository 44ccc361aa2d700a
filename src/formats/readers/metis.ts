import type { Problem } from "../../problems/forms.ts";
import { show } from "../../support/errors.ts";
import { MOST_ENTRIES, MOST_LABELS } from "../../support/limits.ts";
import { numberedGraph } from "../contents/numbered.ts";
import { type FileFormat, likelyIf, Likeness } from "../format.ts";
import type { Source } from "../source.ts";

/** Mixes a vertex's number, so that two different lists almost never have the same sum. */
function fingerprint(vertex: number): number {
  const mixed = Math.imul(vertex ^ (vertex >>> 15), 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
}

/** A header, then line i lists the neighbours of vertex i. Of several vertex weights, the first counts. */
function readMetis(source: Source): Problem {
  const scanner = source.scanner("%");
  scanner.seekWord();
  const vertexCount = scanner.size("vertices", MOST_LABELS);
  const edgeCount = scanner.size("edges", MOST_ENTRIES);
  // The header's third and fourth fields are optional.
  const code = scanner.word();
  if (!/^[01]{0,3}$/.test(code))
    throw scanner.fault(`a METIS format code is up to three digits 0 or 1, not ${show(code)}`);
  const [hasSizes, hasWeights, hasEdgeWeights] = [...code.padStart(3, "0")].map((digit) => digit === "1");
  const weightsPerVertex = scanner.atLineEnd() ? 1 : scanner.size("weights for each vertex", MOST_LABELS);
  scanner.endLine();
  const weights = hasWeights ? new Float64Array(vertexCount) : undefined;
  const ends = scanner.listFor(2 * edgeCount);
  // For each vertex, the fingerprints of the earlier vertices that list it, less those of the ones it lists.
  const balances = new Int32Array(vertexCount + 1);

  for (let vertex = 1; vertex <= vertexCount; vertex++) {
    // An editor may have trimmed the empty line of a last vertex that has no neighbours.
    if (!scanner.skipComments() && vertex < vertexCount) throw scanner.cutShort(vertex - 1, vertexCount, "vertices");
    if (hasSizes) scanner.weight();
    if (weights) weights[vertex - 1] = scanner.weight();
    for (let extra = 1; hasWeights && extra < weightsPerVertex; extra++) scanner.weight();
    while (!scanner.atLineEnd()) {
      const neighbour = scanner.index("vertex", vertexCount);
      if (hasEdgeWeights) scanner.weight();
      if (neighbour > vertex) balances[neighbour] += fingerprint(vertex);
      if (neighbour < vertex) {
        balances[vertex] -= fingerprint(neighbour);
      } else {
        ends.push(vertex);
        ends.push(neighbour);
      }
    }
    if (balances[vertex] !== 0) {
      throw scanner.fault(
        `vertex ${vertex} does not list the same earlier vertices as list it: METIS gives each edge at both ends`,
      );
    }
    scanner.skipLine();
  }
  scanner.expectEnd(vertexCount, "vertices");
  if (ends.length !== 2 * edgeCount)
    throw scanner.fault(`the header promises ${edgeCount} edges, but the file has ${ends.length / 2}`);
  return numberedGraph(source, vertexCount, ends.finish(), weights);
}

export const metis: FileFormat = {
  holds: ["graph"],
  extensions: [".graph", ".metis", ".mgraph"],
  resembles(source) {
    const opening = source.opening("%");
    // With its one empty line trimmed, a graph of one vertex is also an edge.
    if (/^[01] 0\n?$/.test(opening)) return Likeness.Possible;
    return likelyIf(source.options.header === undefined && /^\d+([ \t]+\d+){1,3}[ \t]*(\n|$)/.test(opening));
  },
  read: readMetis,
};
