// Two words a line. Lists of whole numbers, which are the large ones, are read with no string for each line.

import type { GraphProblem, GraphType } from "../../problems/forms.ts";
import { MOST_LABELS } from "../../support/limits.ts";
import { statedDirection } from "../contents/conventions.ts";
import { type FileFormat, Likeness } from "../format.ts";
import { withWays } from "../reporter.ts";
import type { Source } from "../source.ts";
import { readGraphTable } from "../tables/graph.ts";
import { roleOf } from "../tables/headings.ts";
import { delimiterOf, readSheet, sheetOf } from "../tables/sheet.ts";
import { BLANKS } from "../tables/table.ts";
import { type NumberedEdges, scanEdges } from "../text/edge-scanner.ts";
import { headOf } from "../text/encoding.ts";
import { Scanner, withBlanksForCommas } from "../text/scanner.ts";

const COMMENTS = "#%";
/** With no more lines than this, a number is twice or half their count too often by chance. */
const FEW_LINES = 8;
const LARGE_BYTES = 1 << 20;
const [COMMA, SPACE] = [44, 32];
/** SNAP's comment says that no header follows, and how many edges do. */
const SNAP_COUNTS = /^# Nodes: \d+ Edges: (\d+)/m;

/** About as many lines as numbers on each, or too many zeros and ones where the ends would be. */
function mayBeMatrix({ ends, extras, zeros, firstExtras }: NumberedEdges): boolean {
  const rows = ends.length / 2;
  const rest = ends.subarray(2);
  const isSquare = Math.abs(rows - (2 + extras)) <= 1 && (extras > 1 || firstExtras.length === extras);
  if (isSquare || rest.every((end) => end <= 1)) return true;
  return extras > 1 && 4 * zeros > rows && 4 * rest.filter((end) => end === 0).length > rest.length;
}

/** Whether a 0 after the ends may say that they are not joined. */
function mayBeMelted({ ends, extras, zeros, ones, firstExtras }: NumberedEdges): boolean {
  const rows = ends.length / 2;
  // A header's counts would say that every line is an edge.
  if (firstExtras.length !== extras || (zeros === 0 && firstExtras[0] !== 0)) return false;
  if (zeros + ones === rows - 1) return true;
  // A melted matrix has at least half of all pairs.
  const span = ends.reduce((most, end) => Math.max(most, end)) - ends.reduce((least, end) => Math.min(least, end));
  return rows < 1000 || 5 * rows >= span * span;
}

/** Only a table's reader can tell whether the numbers after the ends are entries, or an indicator. */
function mayBeTable(scanned: NumberedEdges): boolean {
  return scanned.extras > 0 && (mayBeMatrix(scanned) || mayBeMelted(scanned));
}

interface Counts {
  readonly vertices: number;
  readonly edges: number | undefined;
}

/** The counts on the first line: `n m`, or `n n m` as in Matrix Market. */
function countsOf(
  { ends, firstLine, firstExtras, extras }: NumberedEdges,
  source: Source,
  isSnap: boolean,
): Counts | undefined {
  const { header } = source.options;
  const [vertices, second] = ends;
  const counts = { vertices, edges: second === vertices && firstExtras.length === 1 ? firstExtras[0] : second };
  if (header !== undefined || isSnap || ends.length <= 2) return header ? counts : undefined;
  const rest = ends.subarray(2);
  const lines = rest.length / 2;
  if (!isCountOf(counts.edges, lines) && second !== vertices) return undefined;
  if (rest.some((end) => end > vertices)) return undefined;
  if (firstExtras.length !== extras) return counts;
  const what = `"${[vertices, second, ...firstExtras].join(" ")}"`;
  throw source.doubt(what, ["the numbers of vertices and edges (--header)", "an edge (--no-header)"], firstLine);
}

/** A header or the lines may count each edge both ways. */
function isCountOf(promised: number, lines: number): boolean {
  return promised === lines || (lines > FEW_LINES && (promised === 2 * lines || 2 * promised === lines));
}

/** `n n m`, as in Matrix Market. */
function startsWithSize({ ends, firstExtras }: NumberedEdges): boolean {
  return ends[0] === ends[1] && ends[0] > 1 && firstExtras.join() === String(ends.length / 2 - 1);
}

function underCounts(
  { vertices, edges: count }: Counts,
  edges: Int32Array,
  line: number,
  source: Source,
): GraphProblem {
  const firstIndex = edges.includes(0) ? 0 : 1;
  const lines = edges.length / 2;
  const isCounted = count === undefined || isCountOf(count, lines);
  if (isCounted && vertices <= MOST_LABELS && edges.every((end) => end - firstIndex < vertices))
    return { type: source.type as GraphType, vertices, edges, firstIndex };
  const promise = `${vertices} vertices${count === undefined ? "" : ` and ${count} edges`}`;
  throw source.fault(`the header's ${promise} do not fit the ${lines} edges below it`, line);
}

/** Counts that each have a line to themselves: the vertices, and perhaps the edges. */
function readLoneCounts(source: Source): GraphProblem | undefined {
  const match = /^(\d+)[ \t]*\n\s*(?:(\d+)[ \t]*\n\s*)?\d+[ \t]+\d/.exec(source.opening(COMMENTS));
  if (!match || source.options.header === false) return undefined;
  const scanner = source.scanner(COMMENTS);
  scanner.seekWord();
  const { line } = scanner;
  for (let left = match[2] ? 2 : 1; left > 0; left--) if (scanner.seekWord()) scanner.skipLine();
  const scanned = scanEdges(scanner);
  if (!scanned || scanned.firstExtras.length !== scanned.extras || mayBeTable(scanned)) return undefined;
  const counts = { vertices: Number(match[1]), edges: match[2] ? Number(match[2]) : undefined };
  if (source.options.header || counts.edges === scanned.ends.length / 2)
    return underCounts(counts, scanned.ends, line, source);
  if (scanned.ends.some((end) => end > counts.vertices)) return undefined;
  throw source.doubt(`"${match[1]}"`, ["the number of vertices (--header)", "a vertex (--no-header)"], line);
}

function readNumbered(source: Source, isSnap: boolean): GraphProblem | undefined {
  const { layout, columns, delimiter, indicator, ignoreColumns = [] } = source.options;
  const keepsEnds = ignoreColumns.every((column) => typeof column === "number" && column > 2);
  if ((layout ?? columns ?? delimiter ?? indicator) !== undefined || !keepsEnds) return undefined;
  const scanned = scanEdges(source.scanner(COMMENTS));
  if (!scanned) return isSnap ? undefined : readLoneCounts(source);
  const { ends, firstExtras, extras, firstLine } = scanned;
  const areEdges = isSnap || startsWithSize(scanned) || ignoreColumns.length > 0;
  if (!areEdges && mayBeTable(scanned)) return undefined;
  const counts = countsOf(scanned, source, isSnap);
  if (!counts && firstExtras.length !== extras) return undefined;
  if (extras > ignoreColumns.length)
    source.warn("the numbers after each edge are ignored, as only vertices have weights");
  return counts
    ? underCounts(counts, ends.subarray(2), firstLine, source)
    : { type: source.type as GraphType, edges: ends };
}

/** Among bare numbers, a lone one is more often the sign of another format, such as METIS, than a vertex. */
function checkNoLoneNumber(source: Source): void {
  const startsWithNumbers = /^\d+([ \t]+\d+)+[ \t]*\n/.test(source.opening("%"));
  if (!startsWithNumbers || source.options.header !== undefined) return;
  const { rows } = sheetOf(source);
  const lone = rows.find(({ cells }) => cells.length === 1);
  if (!lone || rows.some(({ cells }) => cells.length > 2)) return;
  const fault = source.fault("this line has one number, but an edge has two", lone.line);
  throw withWays(fault, ["an edge, or a vertex with no edge (--format edge-list)"]);
}

function readWords(source: Source, isSnap: boolean): GraphProblem {
  const { options } = source;
  const type = source.type as GraphType;
  if (isSnap || source.isTold) {
    const told = {
      format: "edge-list",
      delimiter: options.delimiter ?? BLANKS,
      header: options.header ?? (isSnap ? false : undefined),
    };
    return readGraphTable(readSheet(source.text, { ...options, ...told }), type);
  }
  checkNoLoneNumber(source);
  return readGraphTable(sheetOf(source), type);
}

function readEdgeList(source: Source): GraphProblem {
  const comments = headOf(source.bytes, 1000);
  const promised = SNAP_COUNTS.exec(comments)?.[1];
  const problem = readNumbered(source, promised !== undefined) ?? readWords(source, promised !== undefined);
  const count = Array.isArray(problem.edges) ? problem.edges.length : problem.edges.length / 2;
  if (count < Number(promised)) source.warn(`its comment promises ${promised} edges, but it has only ${count}`);
  return { ...problem, ...statedDirection(/^[#%] *directed\b/im.test(comments), source) };
}

/** Whether blanks part the words, and not a table's delimiter. */
export function isListOfEdges(source: Source): boolean {
  if (/^\d+[ \t]+\d+([ \t][^,;|]*)?$/.test(source.firstLines(COMMENTS)[0])) return true;
  try {
    return delimiterOf(source.opening(), source) === BLANKS;
  } catch {
    return false;
  }
}

/** A large CSV that is just two columns of whole numbers, under headings or none. */
export function largeTableEdges({ bytes, options }: Source, type: GraphType): GraphProblem | undefined {
  const { layout, columns, delimiter, header, indicator, ignoreColumns } = options;
  if (
    bytes.length < LARGE_BYTES ||
    (layout ?? columns ?? delimiter ?? header ?? indicator ?? ignoreColumns) !== undefined
  )
    return undefined;
  const top = /^(?:([a-z"][\w "]*),[a-z"][\w "]*[\r\n]+)?(?=\d+,\d+[\r\n])/i.exec(headOf(bytes, 200));
  if (!top || bytes.includes(SPACE, top[0].length)) return undefined;
  const body = bytes.subarray(top[0].length);
  let commas = 0;
  for (let at = 0; at < body.length; at++) if (body[at] === COMMA) commas++;
  const ends = scanEdges(new Scanner(withBlanksForCommas(body), {}, COMMENTS))?.ends;
  if (ends?.length !== 2 * commas) return undefined;
  // An arc's tail comes first.
  if (roleOf(top[1]?.replaceAll('"', "") ?? "") === "target")
    for (let i = 0; i < ends.length; i += 2) [ends[i], ends[i + 1]] = [ends[i + 1], ends[i]];
  options.onTable?.(`${commas} edges: ends from columns 1, 2`);
  return { type, edges: ends };
}

export const edgeList: FileFormat = {
  holds: ["graph"],
  extensions: [".edges", ".edgelist", ".el", ".ncol"],
  isEveryday: true,
  announces: (source) => SNAP_COUNTS.test(headOf(source.bytes, 1000)),
  resembles: (source) => (isListOfEdges(source) ? Likeness.Possible : Likeness.None),
  read: readEdgeList,
};
