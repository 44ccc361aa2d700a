// Edge lists of whole numbers, which are the large ones, read with no string for each line. Any other is a table.

import { MOST_ENTRIES, MOST_LABELS } from "../../support/limits.ts";
import type { GraphProblem, GraphType } from "../../problems/types.ts";
import { listFor } from "../contents.ts";
import { headOf } from "../text/encoding.ts";
import { ambiguity, type ParseOptions, warn } from "../options.ts";
import { Scanner } from "../text/scanner.ts";

const LARGEST_LABEL = 2 ** 31 - 1;
const LARGE_BYTES = 1 << 20;
const [COMMA, SPACE] = [44, 32];

interface NumberedEdges {
  readonly ends: Int32Array;
  readonly firstLine: number;
  /** Words after the two ends: on the first line, and on each of the others. */
  readonly extras: readonly [number, number];
}

/** The words left on the line if they are numbers or NetworkX's dictionary; otherwise -1. */
function countExtras(scanner: Scanner): number {
  for (let count = 0; ; count++) {
    if (scanner.atLineEnd()) return count;
    const word = scanner.word();
    if (/^[{#]/.test(word)) return count;
    if (Number.isNaN(Number(word))) return -1;
  }
}

function scanEdges(source: Scanner): NumberedEdges | undefined {
  const scanner = source.withComments("#%");
  const ends = listFor(scanner, Math.min(2 * MOST_ENTRIES, scanner.bytes.length >> 2));
  const extras: [number, number] = [0, 0];
  scanner.seekWord();
  const firstLine = scanner.line;
  for (let row = 0; scanner.seekWord(); row++, scanner.skipLine()) {
    if (row >= MOST_ENTRIES) throw scanner.fault(`there are more edges than the limit of ${MOST_ENTRIES}`, "too-large");
    for (let side = 0; side < 2; side++) {
      const label = scanner.tryPlainCount();
      if (label < 0 || label > LARGEST_LABEL) return undefined;
      ends.push(label);
    }
    const count = countExtras(scanner);
    if (count < 0 || (row > 1 && count !== extras[1])) return undefined;
    extras[Math.min(row, 1)] = count;
  }
  return { ends: ends.finish(), firstLine, extras: ends.length > 2 ? extras : [extras[0], extras[0]] };
}

/** Whether the first line gives the numbers of vertices and of edges. */
function hasHeader({ ends, firstLine, extras }: NumberedEdges, options: ParseOptions): boolean {
  if (options.header !== undefined || ends.length <= 2) return options.header === true;
  const [vertices, edges] = ends;
  const rest = ends.subarray(2);
  if ((edges !== rest.length / 2 && edges !== vertices) || rest.some((end) => end > vertices)) return false;
  if (extras[0] !== extras[1]) return true;
  throw ambiguity(
    options,
    firstLine,
    `"${vertices} ${edges}"`,
    "the numbers of vertices and edges (--header)",
    "an edge (--no-header)",
  );
}

export function readNumberedEdges(source: Scanner, type: GraphType, options: ParseOptions): GraphProblem | undefined {
  const scanned = scanEdges(source);
  if (!scanned) return undefined;
  const { ends, extras, firstLine } = scanned;
  // Rows of nothing but 0 and 1 may be a matrix.
  if (extras[1] > 0 && ends.every((end) => end <= 1)) return undefined;
  const isHeaded = hasHeader(scanned, options);
  if (!isHeaded && extras[0] !== extras[1]) return undefined;
  if (extras[1] > 0) warn(options, "the numbers after each edge are ignored, as only vertices have weights");
  if (!isHeaded) return { type, edges: ends };
  const [vertices = 0, count = 0] = ends;
  const edges = ends.subarray(2);
  const firstIndex = edges.includes(0) ? 0 : 1;
  if (count === edges.length / 2 && vertices <= MOST_LABELS && edges.every((end) => end - firstIndex < vertices))
    return { type, vertices, edges, firstIndex };
  source.line = firstLine;
  throw source.fault(
    `the header's ${vertices} vertices and ${count} edges do not fit the ${edges.length / 2} edges below it`,
  );
}

/** The ends in a large CSV that is just two columns of whole numbers, under headings or none. */
export function largeTableEnds(bytes: Uint8Array): Int32Array | undefined {
  const start = /^(?:[a-z"][\w "]*,[a-z"][\w "]*[\r\n]+)?(?=\d+,\d+[\r\n])/i.exec(headOf(bytes, 200))?.[0].length;
  if (start === undefined || bytes.length < LARGE_BYTES || bytes.includes(SPACE, start)) return undefined;
  const blanked = bytes.slice(start);
  let commas = 0;
  for (let at = 0; at < blanked.length; at++) {
    if (blanked[at] !== COMMA) continue;
    blanked[at] = SPACE;
    commas++;
  }
  const scanned = scanEdges(new Scanner(blanked, undefined));
  return scanned && 2 * commas === scanned.ends.length ? scanned.ends : undefined;
}
