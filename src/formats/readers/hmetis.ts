// hMETIS: the numbers of nets and of vertices, a net a line, and then any weights of the vertices.

import type { Problem } from "../../problems/forms.ts";
import { show } from "../../support/errors.ts";
import { MOST_LABELS } from "../../support/limits.ts";
import { ListsBuilder, numberedSets } from "../contents/numbered.ts";
import { type FileFormat, likelyIf, Likeness } from "../format.ts";
import type { Source } from "../source.ts";

/** In a file of fewer lines, a first set of two elements can happen to count the others. */
const FEW_LINES = 20;

/** Rising numbers on each line, with more to doubt: a name that does not end in .hgr, or a vertex in no net. */
function mayBeLists(source: Source, lastNets: Int32Array): boolean {
  const lines = source.firstLines().map((line) => line.split(/\s+/).map(Number));
  const areRising = lines.every((line) => line.every((number, i) => number > (line[i - 1] ?? -1)));
  return (
    source.bytes.length < 1000 &&
    lines.length < FEW_LINES &&
    areRising &&
    (source.options.file !== undefined || lastNets.includes(0, 1))
  );
}

function readHmetis(source: Source): Problem {
  const scanner = source.scanner("%");
  scanner.seekWord();
  const netCount = scanner.size("nets", MOST_LABELS);
  const vertexCount = scanner.size("vertices", MOST_LABELS);
  const code = scanner.word();
  if (!/^[01]{0,2}$/.test(code)) throw scanner.fault(`the format code is 1, 10 or 11, not ${show(code)}`);
  scanner.endLine();
  const netWeights = code.endsWith("1") ? new Float64Array(netCount) : undefined;
  const vertexWeights = /^1.$/.test(code) ? new Float64Array(vertexCount) : undefined;
  // The format allows a repeat, but in a file that might be anything it tells of costs and counts.
  const lastNets = source.isTold || source.extension === ".hgr" ? undefined : new Int32Array(vertexCount + 1);
  const nets = new ListsBuilder(scanner, vertexCount);
  for (let net = 1; scanner.seekEntry(net - 1, netCount, "nets"); net++) {
    if (netWeights) netWeights[net - 1] = scanner.weight(`net ${net}`);
    while (!scanner.atLineEnd()) {
      const vertex = scanner.index("vertex", vertexCount);
      if (lastNets?.[vertex] === net) throw scanner.fault(`net ${net} has vertex ${vertex} twice`);
      if (lastNets) lastNets[vertex] = net;
      nets.members.push(vertex);
    }
    nets.endList();
  }
  for (let vertex = 0; vertexWeights && scanner.seekEntry(vertex, vertexCount, "weights of vertices"); vertex++) {
    vertexWeights[vertex] = scanner.weight(`vertex ${vertex + 1}`);
    scanner.endLine();
  }
  scanner.expectEnd(netCount, "nets");
  if (lastNets && mayBeLists(source, lastNets))
    throw source.doubt(
      "the first line",
      ["the counts of hMETIS (--format hmetis)", "a set like the others (--layout lists)"],
      1,
    );
  const picksVertices = source.type === "hitting-set";
  if (picksVertices ? netWeights : vertexWeights)
    source.warn(`the weights of the ${picksVertices ? "nets" : "vertices"} are ignored, as ${source.type} picks none`);
  return numberedSets(source, "sets", nets.finish(), picksVertices ? vertexWeights : netWeights);
}

export const hmetis: FileFormat = {
  holds: ["sets"],
  extensions: [".hgr", ".hmetis"],
  resembles(source) {
    const [header = "", ...nets] = source.firstLines("%");
    // The one Steiner triple system with as many triples as points reads as hMETIS too, with the two swapped.
    const isFanoPlane = /^7\s+7$/.test(header) && nets.every((net) => net.split(/\s+/).length === 3);
    return isFanoPlane ? Likeness.Possible : likelyIf(/^\d+\s+\d+(\s+[01]{1,2})?$/.test(header));
  },
  read: readHmetis,
};
