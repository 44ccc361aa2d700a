import type { Problem } from "../../problems/forms.ts";
import { IndexLabels } from "../../problems/labels.ts";
import { show } from "../../support/errors.ts";
import { IntList } from "../../support/int-list.ts";
import { MOST_ENTRIES, MOST_LABELS } from "../../support/limits.ts";
import { numberedGraph } from "../contents/numbered.ts";
import { allWeights } from "../default-weight.ts";
import type { FileFormat } from "../format.ts";
import type { Source } from "../source.ts";
import { headOf } from "../text/encoding.ts";
import { Scanner } from "../text/scanner.ts";

export const DIMACS_COMMENTS = "cC%#";
/** More edges than this are not exactly half of the promised ones by chance. */
const FEW_EDGES = 50;

const MOST_TITLE_LINES = 5;

/** Moves over comments, and over a title if a `p` line follows it. */
function seekProblemLine(scanner: Scanner): void {
  scanner.seekWord();
  const { position, line } = scanner;
  for (let skipped = 0; skipped <= MOST_TITLE_LINES && scanner.seekWord(); skipped++, scanner.skipLine()) {
    const start = scanner.peek(40);
    if (/^p\s+[a-z]+\s+\d+[ \t]+\d/i.test(start)) return;
    if (/^([env]\s+)?\d/i.test(start)) break;
  }
  Object.assign(scanner, { position, line });
}

/** `p <name> <vertices> <edges>`, as in DIMACS and PACE files. */
export function readProblemLine(scanner: Scanner, edges = "edges"): { vertexCount: number; edgeCount: number } {
  seekProblemLine(scanner);
  if (!scanner.takeLetter("p")) throw scanner.expected(`a header such as "p edge 5 4"`);
  scanner.word();
  const vertexCount = scanner.size("vertices", MOST_LABELS);
  const edgeCount = scanner.size(edges, MOST_ENTRIES);
  scanner.endLine();
  return { vertexCount, edgeCount };
}

/** The name in the `p` line of a graph or hypergraph, and whether a number starts the next line. */
export function announcement(source: Source): { name: string; isBare: boolean } | undefined {
  const scanner = source.scanner(DIMACS_COMMENTS);
  seekProblemLine(scanner);
  const line = scanner.peek(200).split(/[\r\n]/)[0];
  // An edge list may have a vertex named p or e.
  if (/^e \d+ \d+$/.test(line)) return { name: "edge", isBare: false };
  if (!/^p\s+(\S*\D\s+\d+\s+\d|(edges?|col|ds|td|hs)\s+\S)/i.test(line) || /^p\s+(w?cnf|qubo)/i.test(line))
    return undefined;
  scanner.skipLine();
  return { name: line.split(/\s+/)[1].toLowerCase(), isBare: scanner.seekWord() && scanner.tryCount() >= 0 };
}

/** Some headers count each edge in both directions. A short file that is cut in half seldom reaches its last vertex. */
function countsBothWays(ends: Int32Array, vertexCount: number, edgeCount: number): boolean {
  const isBeyondRoom = edgeCount > (vertexCount * (vertexCount + 1)) / 2;
  return ends.length === edgeCount && (edgeCount > 2 * FEW_EDGES || isBeyondRoom || ends.includes(vertexCount));
}

/** The `e` (edge) and `n` or `v` (weight) lines after the header. */
function readLines(scanner: Scanner, vertexCount: number, edgeCount: number): [Int32Array, Float64Array?] {
  const { options } = scanner;
  const ends = scanner.listFor(2 * edgeCount);
  let weights: Float64Array | undefined;
  const isWeighed = new Uint8Array(vertexCount);
  while (scanner.seekWord()) {
    if (scanner.takeLetter("e")) {
      scanner.indices(ends, 2, "vertex", vertexCount);
    } else if (scanner.takeLetter("n") || scanner.takeLetter("v")) {
      weights ??= new Float64Array(vertexCount);
      const vertex = scanner.index("vertex", vertexCount);
      const weight = scanner.weight(`vertex ${vertex}`);
      const earlier = weights[vertex - 1];
      if (isWeighed[vertex - 1] && earlier !== weight)
        throw scanner.fault(`vertex ${vertex} already weighs ${earlier}`);
      weights[vertex - 1] = weight;
      isWeighed[vertex - 1] = 1;
    } else {
      throw scanner.fault(`a line starts with e, n or c, not ${show(scanner.word())}`);
    }
    scanner.endLine();
  }
  // More is no fault: many files list each edge both ways and count it once.
  const listed = ends.finish();
  if (listed.length < 2 * edgeCount && !countsBothWays(listed, vertexCount, edgeCount))
    throw scanner.cutShort(listed.length / 2, edgeCount, "edges");
  if (weights && isWeighed.includes(0) && options.weights === undefined && !options.unweighted) {
    const given = new Map<number, number>();
    weights.forEach((weight, v) => isWeighed[v] && given.set(v + 1, weight));
    weights = allWeights(given, new IndexLabels("vertex", 1, vertexCount), scanner);
  }
  return [listed, weights];
}

function readDimacs(source: Source): Problem {
  const scanner = source.scanner(DIMACS_COMMENTS);
  const { vertexCount, edgeCount } = readProblemLine(scanner);
  const [ends, weights] = readLines(scanner, vertexCount, edgeCount);
  if (ends.length < 2 * edgeCount)
    source.warn(`the header's ${edgeCount} edges are taken to count each of the ${edgeCount / 2} both ways`);
  return numberedGraph(source, vertexCount, ends, weights);
}

/** The preamble's length on a line, the preamble, then the lower triangle: row i in ⌊i/8⌋ + 1 bytes, high bit first. */
function readDimacsBinary(source: Source): Problem {
  const { bytes } = source;
  const first = source.scanner();
  const preambleLength = first.size("bytes in the preamble", bytes.length);
  first.endLine();
  let at = first.position + preambleLength;
  const preamble = new Scanner(bytes.subarray(first.position, at), source.options, DIMACS_COMMENTS);
  preamble.line = first.line;
  const { vertexCount, edgeCount } = readProblemLine(preamble);
  const [, weights] = readLines(preamble, vertexCount, 0);

  let end = at;
  for (let row = 0; row < vertexCount; row++) end += (row >> 3) + 1;
  if (end !== bytes.length) {
    throw preamble.fault(
      `a binary graph of ${vertexCount} vertices takes ${end} bytes, but the file has ${bytes.length}`,
    );
  }
  const ends = new IntList(Math.min(2 * edgeCount, 16 * bytes.length));
  for (let row = 0; row < vertexCount; at += (row >> 3) + 1, row++) {
    for (let column = 0; column <= row; column++) {
      if ((bytes[at + (column >> 3)] & (0x80 >> (column & 7))) === 0) continue;
      ends.push(row + 1);
      ends.push(column + 1);
    }
  }
  return numberedGraph(source, vertexCount, ends.finish(), weights);
}

export const dimacs: FileFormat = {
  holds: ["graph"],
  extensions: [".clq", ".col", ".dimacs"],
  announces: (source) => announcement(source) !== undefined,
  read: readDimacs,
};

export const dimacsBinary: FileFormat = {
  holds: ["graph"],
  announces: (source) => /^[ \t]*\d+[ \t]*(\r\n?|\n)[ \t]*(c(\s|[A-Z])|p\s+\w+\s+\d)/.test(headOf(source.bytes, 200)),
  read: readDimacsBinary,
};
