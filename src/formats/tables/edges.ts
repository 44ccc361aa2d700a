// A graph from a table with an edge on each row.

import { show } from "../../support/errors.ts";
import { checkAdjacency, statedDirection } from "../contents/conventions.ts";
import { WHOLE_NUMBER } from "../text/labels.ts";
import { accountOf } from "./account.ts";
import { isNumber, itemsOf } from "./cells.ts";
import { areTwoEnds, isRemark } from "./headings.ts";
import { withoutIndicator } from "./indicator.ts";
import { likenessToLabels } from "./kinds.ts";
import { BLANKS, type Row, type Table, widthOf } from "./table.ts";
import type { WeightCell } from "./weights.ts";

/** A graph as a table spells it, before its labels and weights are read. */
export interface FoundGraph {
  readonly vertices: Set<string>;
  readonly edges: string[][];
  readonly weights: WeightCell[];
  directed?: true;
  /** How the table was read. A plain list of edges needs none. */
  account?: string;
}

const listsFlags = ({ header }: Table): string => `--format adjacency-list${header ? " --header" : ""}`;

const hasFurtherWords = ({ cells }: Row): boolean => cells.slice(2).some((cell) => cell !== "" && !isNumber(cell));

/** Offers the two columns that share the most labels. Rows that each start with another name may be lists of neighbours. */
function refuseWideRow(table: Table, row: Row): never {
  const sample = table.with({ rows: table.rows.slice(0, 1000) });
  const columns = table.commonColumns().slice(0, 12);
  const labels = columns.map((column) => new Set(sample.cells(column)));
  const likeness = columns.map((column) => likenessToLabels(sample, column));
  const scored = (first: number, second: number): { score: number; way: string } => {
    const shared = [...labels[first]].filter((label) => label && labels[second].has(label)).length;
    const share = shared / Math.max(labels[first].size, labels[second].size);
    const score = likeness[first] + likeness[second] + (shared > 0 ? 4 : 0) + 2 * share - second / 100;
    return { score, way: `an edge (${table.pairFlag(first, second)})` };
  };
  const pairs = columns.flatMap((first) => columns.slice(first + 1).map((second) => scored(first, second)));
  pairs.sort((a, b) => b.score - a.score);
  const names = new Set(table.cells(0));
  const areLists = names.size === table.rows.length;
  // As an edge, such a row would lose its further neighbours.
  const hasMoreEnds =
    areLists &&
    table.rows.some(({ cells }) => cells.slice(1).filter((cell) => names.has(cell) && !isNumber(cell)).length > 1);
  const hasSpaces = table.delimiter === BLANKS && table.rows.some((other) => widthOf(other) !== widthOf(row));
  const lists = areLists && `a vertex and its neighbours (${listsFlags(table)})`;
  const edges = pairs
    .filter(({ score }) => score > pairs[0].score - 2)
    .slice(0, 2)
    .map(({ way }) => way);
  const ways =
    hasMoreEnds || hasSpaces || pairs.length === 0
      ? [lists, "an edge, if --columns names its ends"]
      : [...edges, ...(pairs[0].score > 3 ? [] : [lists])];
  const hint = table.delimiter === BLANKS ? " (a label with a space needs quotes)" : "";
  throw table.doubt(`an edge has two ends, but this row has more${hint}: each row`, ways, row);
}

/** With no headings, rows of different lengths are not all an edge and its numbers. */
function checkEven(table: Table): void {
  const edges = table.rows.filter((row) => widthOf(row) > 1);
  const odd = edges.find((row) => widthOf(row) !== widthOf(edges[0]));
  if (!odd || table.options.columns) return;
  const lists = !table.repeats(0) ? ["a vertex and its neighbours (--format adjacency-list)"] : [];
  // Only a weight may be left out here and there.
  const weighted = edges.every((row) => widthOf(row) <= 3) ? ["an edge and perhaps its weight (--columns 1,2)"] : [];
  const fault = `this row has ${widthOf(odd)} cells, but line ${edges[0].line} has ${widthOf(edges[0])}`;
  if (lists.length + weighted.length === 0) throw table.fault(fault, odd);
  throw table.doubt(`${fault}, so each row`, [...lists, ...weighted], odd);
}

/** A word at the top or the bottom of a list of numbers, such as "nodes 5" or "END", is no vertex. */
function checkNoRemark(table: Table, vertices: ReadonlySet<string>): void {
  if (table.header || table.options.header === false) return;
  const words = [...vertices].filter((vertex) => !WHOLE_NUMBER.test(vertex));
  if (words.length === 0 || words.length > 3 || vertices.size < 2 * words.length + 1) return;
  const rowsOf = (word: string): Row[] => table.rows.filter(({ cells }) => cells.includes(word));
  const ends = [...table.rows.slice(0, words.length), ...table.rows.slice(-1).filter((row) => widthOf(row) === 1)];
  if (!words.every((word) => rowsOf(word).length === 1 && ends.includes(rowsOf(word)[0]))) return;
  const ways = ["a remark (start its line with #)", "a vertex among numbers (--no-header)"];
  throw table.doubt(show(words[0]), ways, rowsOf(words[0])[0]);
}

/** A target such as "b;c", whose parts are vertices too, may be a list of neighbours. */
function checkNoLists(table: Table, [first, second]: readonly number[], vertices: ReadonlySet<string>): void {
  const { layout, format, columns } = table.options;
  if (layout || format || columns || second !== 1) return;
  const isList = (cell = ""): boolean =>
    /[;|, ]/.test(cell) && itemsOf(cell, /[;|, ]/).every((item) => vertices.has(item));
  const row = table.rows.find(({ cells }) => isList(cells[second]));
  if (!row || table.repeats(first)) return;
  const lists = `neighbours (${listsFlags(table)})`;
  throw table.doubt(show(row.cells[second]), [lists, "one vertex (--layout edges)"], row);
}

/** Gephi's column "Type" says of each edge whether it is directed. */
function followKinds(table: Table, rows: readonly Row[], found: FoundGraph): void {
  const column = table.header?.cells.findIndex((cell) => /^(type|directed)$/i.test(cell)) ?? -1;
  const isArc = ({ cells }: Row): boolean => /^directed$/i.test(cells[column] ?? "");
  if (!rows.some(isArc)) return;
  Object.assign(found, statedDirection(true, table));
  rows.forEach((row, i) => isArc(row) || found.edges.push(found.edges[i].toReversed()));
}

/** The only two columns that can hold labels, or else two side by side such as "gene1" and "gene2". */
function headedEnds(table: Table, header: Row): [number, number] {
  const { cells } = header;
  const named = table.labelColumns().filter((column) => !isRemark(cells[column]));
  const first = named.length === 2 ? 0 : named.findIndex((column, i) => areTwoEnds(cells[column], cells[named[i + 1]]));
  // Under "node, neighbour1, neighbour2", the last two are not an edge.
  const isLists = first > 0 && /^(neighbou?r|adj)/i.test(cells[named[first]]);
  return first < 0 || isLists ? refuseWideRow(table, header) : [named[first], named[first + 1]];
}

function endColumns(table: Table): number[] {
  const { header, rows } = table;
  const [[source], [target]] = [table.columnsWith("source"), table.columnsWith("target")];
  if (source !== undefined && target !== undefined) return [source, target];
  if (header && widthOf(header) > 2) return headedEnds(table, header);
  const wordy = rows.find(hasFurtherWords);
  return wordy ? refuseWideRow(table, wordy) : [0, 1];
}

export function fromEdges(given: Table): FoundGraph {
  if (!given.header && !given.rows.some(hasFurtherWords)) checkEven(given);
  const table = withoutIndicator(given, true);
  const { rows, options, absent } = table;
  const [first, second] = table.toldPair() ?? endColumns(table);
  const weighing = table.weightColumn();
  const found: FoundGraph = { vertices: new Set(), edges: [], weights: [] };
  const mayBeRagged = table.delimiter === BLANKS || options.columns !== undefined || options.header === false;
  if (table.header || !mayBeRagged) table.checkWidths();
  const edgeRows: Row[] = [];
  const lone: Row[] = [];
  let ignores = false;
  for (const row of rows) {
    const ends = row.cells[second] ? [row.cells[first], row.cells[second]] : [row.cells[first]];
    if (!row.cells[first]) throw table.fault("this row's first end is missing", row);
    if (ends.length === 1 && !row.cells[weighing]) lone.push(row);
    for (const end of ends) found.vertices.add(end);
    if (ends.length === 2 && !absent?.has(row.line)) {
      found.edges.push(ends);
      if (options.type === "dominating-set") edgeRows.push(row);
    }
    if (ends.length === 1 && row.cells[weighing])
      found.weights.push({ label: ends[0], text: row.cells[weighing], row });
    else ignores ||= row.cells.some((cell, column) => cell !== "" && column !== first && column !== second);
  }
  if (lone.length > 0 && !options.format)
    table.warn(`${lone.length} of the rows, from line ${lone[0].line} on, have one end only: each is read as a vertex`);
  if (ignores && options.weightColumn !== undefined && found.weights.length === 0)
    throw table.fault("only vertices have weights: give each a row with no target, or use --weights", rows[0]);
  if (ignores) table.warn("the cells beside each edge's two ends are ignored, as only vertices have weights");
  checkNoRemark(table, found.vertices);
  checkNoLists(table, [first, second], found.vertices);
  const weighed = found.weights.length > 0 ? weighing : -1;
  const asides = table.commonColumns(first, second, weighed);
  if (table.header || table.delimiter !== BLANKS || options.columns)
    found.account = accountOf(table, { ends: [first, second] }, weighed, asides);
  if (absent?.size) checkAdjacency(found.vertices, found.edges, table);
  else followKinds(table, edgeRows, found);
  return found;
}
