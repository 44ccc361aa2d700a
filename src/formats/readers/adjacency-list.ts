// A vertex on each line, and then its neighbours. With a colon after the first name, it may be a set and its elements.

import { oneWayPair } from "../../problems/direction.ts";
import type { GraphType, Label, Problem, SetsType } from "../../problems/forms.ts";
import { isGraphType } from "../../problems/table.ts";
import { CoverpackError, show } from "../../support/errors.ts";
import { checkSymmetric, statedDirection } from "../contents/conventions.ts";
import { type FileFormat, likelyIf, Likeness } from "../format.ts";
import type { Source } from "../source.ts";
import { counted } from "../tables/account.ts";
import { areDistinct, bare, isNumber, itemsOf } from "../tables/cells.ts";
import { readGraphTable } from "../tables/graph.ts";
import { areBits } from "../tables/grid.ts";
import { namesNoSet } from "../tables/headings.ts";
import { readSetsTable } from "../tables/sets.ts";
import { sheetOf, withOneSpelling } from "../tables/sheet.ts";
import { BLANKS, cellsOf, rewritten, type Row, Table, widthOf } from "../tables/table.ts";
import { linesIn } from "../text/encoding.ts";
import { spellingOf } from "../text/labels.ts";

const EXTENSIONS = [".adjlist", ".adj"];
const COMMENTS = "#%";
/** Not any colon: "GO:0008150" and "12:30" are labels. */
const MARKED_LINE = /^((?:(?!->)[^:,{])+?)(:(?=\s|$|(?<=^\d+:)\d+([ ,]+\d+)*$)|->|=>)(.*)$/;
const NEIGHBOURS_HEADING =
  /^(neighbou?rs|adjacent|adjacency|adj|friends|targets|links|connections)([\s_]?(list|nodes|vertices|ids))?$/i;
/** What people write for an empty list. */
const NOTHING = /^(-|none|null|set\(\)|\u2205)$/i;
const LARGE_BYTES = 1 << 20;
/** With more rows than this, lists that all mirror each other are not weighted edges by chance. */
const FEW_ROWS = 4;

const pairsOf = (rows: readonly Row[]): string[][] =>
  rows.flatMap(({ cells: [vertex, ...rest] }) => rest.map((other) => [vertex, other]));

function isMarked(source: Source): boolean {
  const lines = source.firstLines(COMMENTS);
  return lines.length > 0 && lines.every((line) => MARKED_LINE.test(line));
}

function markedRows(source: Source): Row[] {
  const lines = [...linesIn(source.text)].flatMap(({ text: written, line }) => {
    const text = written.trim();
    if (text === "" || COMMENTS.includes(text[0])) return [];
    const match = MARKED_LINE.exec(text);
    if (!match) throw source.fault(`expected a name and a colon, found ${show(text)}`, line);
    return [{ line, name: bare(match[1].trim()), list: match[4].trim().replace(/^[[{]|[\]}]?[,;]?$/g, "") }];
  });
  const names = new Set(lines.map(({ name }) => name));
  const hasCommas = lines.some(({ name, list }) => /[,;]/.test(list) || /\s/.test(name));
  return withOneSpelling(
    lines.map(({ line, name, list }) => {
      const cells = NOTHING.test(list) && !names.has(list) ? [] : itemsOf(list, hasCommas ? /[,;]/ : /\s/);
      const odd = cells.find((cell) => /[:=(){}[\]]|->|^\d+\s+\d/.test(cell) && !names.has(cell));
      if (odd) throw source.fault(`${show(odd)} is not a plain label: a list has no weights and no lists in it`, line);
      return { line, cells: [name, ...cells.map(bare)] };
    }),
  );
}

function plainRows(source: Source): Row[] {
  const rows = sheetOf(source).rows.map((row) => ({ line: row.line, cells: row.cells.slice(0, widthOf(row)) }));
  const isHeaded = rows.length > 0 && NEIGHBOURS_HEADING.test(rows[0].cells[1] ?? "");
  const hasHeader = source.options.header ?? isHeaded;
  const names = new Set(cellsOf(rows, 0));
  // One cell may list them all. With no heading, a space parts them only if each part has a row.
  const hasLists = rows.some(({ cells }) => /[;|,]/.test(cells[1] ?? ""));
  const mayList = ({ cells: [, list = "", ...more] }: Row): boolean =>
    more.length === 0 && (hasLists || itemsOf(list, " ").every((item) => names.has(item)));
  if (!hasHeader && !rows.every(mayList)) return rows;
  const split = (cell: string): string[] =>
    names.has(cell)
      ? [cell]
      : itemsOf(cell, hasLists ? /[;|,]/ : /\s/)
          .map(bare)
          .filter(Boolean);
  return rewritten(rows.slice(Number(hasHeader)), ([vertex, ...lists]) => [vertex, ...lists.flatMap(split)]);
}

/** Every vertex has one line of its own, as NetworkX writes them. */
function isClosed(rows: readonly Row[]): boolean {
  const vertices = new Set(cellsOf(rows, 0));
  return (
    vertices.size === rows.length &&
    !vertices.has("") &&
    rows.every(({ cells }) => cells.every((cell) => vertices.has(cell)))
  );
}

/** Whether the first line's last neighbour lists its vertex too. It spares a large list of edges being split into cells. */
function isFirstLineMirrored(source: Source, [vertex, ...neighbours]: readonly string[]): boolean {
  for (const scanner = source.scanner(COMMENTS); scanner.seekWord(); scanner.skipLine()) {
    if (scanner.tryCount() !== Number(neighbours.at(-1))) continue;
    for (let word; (word = scanner.word());) if (word === vertex) return true;
    return false;
  }
  return false;
}

/** Pairs are edges, also under a lone count or two. Lone words are no lists either. */
function arePairs(lines: readonly string[], sample: readonly string[][]): boolean {
  const first = sample.findIndex(({ length }) => length > 1);
  if (first < 0) return sample.every(({ length }) => length === 1);
  const mostCounts = /^\d+\s+\d+$/.test(lines[first]) ? 2 : 0;
  return first <= mostCounts && sample.slice(first).every(({ length }) => length === 2);
}

const hasNoRepeat = ({ cells }: Row): boolean => areDistinct(cells);

/** For a file whose first lines could be such lists. They are `areEven` if they have one length. */
function likenessOfAll(source: Source, areEven: boolean): Likeness {
  const rows = plainRows(source);
  if (!isClosed(rows)) return Likeness.None;
  // METIS has an empty line for a vertex with no neighbours.
  if (/^\d+ \d+\n[^]*\n\n/.test(source.opening(COMMENTS))) return Likeness.Possible;
  // Lines of one length may be weighted edges or a matrix, and those repeat a number.
  return likelyIf(!areEven || rows.every(hasNoRepeat) || isMirrored(rows));
}

function resembles(source: Source): Likeness {
  if (!isGraphType(source.type)) return Likeness.None;
  const lines = source.firstLines(COMMENTS);
  const separator = [",", ";", "\t"].find((mark) => lines.some((line) => line.includes(mark))) ?? /\s/;
  const sample = lines.map((line) => itemsOf(line, separator));
  const [top = []] = sample;
  if (EXTENSIONS.includes(source.extension) || NEIGHBOURS_HEADING.test(bare(top[1] ?? ""))) return Likeness.Likely;
  if (arePairs(lines, sample) || !areDistinct(sample.map(([vertex]) => vertex))) return Likeness.None;
  const areEven = sample.every(({ length }) => length === top.length);
  // A matrix's size, or its first two cells.
  if (areEven && top[0] === top[1]) return Likeness.None;
  const mayBeManyEdges = areEven && source.bytes.length > LARGE_BYTES && /^\d+\s/.test(lines[0]);
  if (mayBeManyEdges && !isFirstLineMirrored(source, top)) return Likeness.None;
  try {
    return likenessOfAll(source, areEven);
  } catch (error) {
    if (error instanceof CoverpackError) return Likeness.None;
    throw error;
  }
}

/** Each edge is listed once from each of its ends. */
function isMirrored(rows: readonly Row[]): boolean {
  return rows.every(({ cells }) => areDistinct(cells.slice(1))) && !oneWayPair(pairsOf(rows));
}

/** Refuses counts and a title, which would pass for vertices. */
function checkNoCounts(rows: readonly Row[], source: Source): void {
  if (rows.length < 2) return;
  const [{ line, cells: top }] = rows;
  if (rows.length > FEW_ROWS && rows.every(({ cells }) => cells[1] === String(cells.length - 2))) {
    const message = "each line's second number counts the neighbours after it: remove those counts";
    throw source.fault(message, line, "ambiguous-format");
  }
  const isTitle = top.length === 1 && top[0].includes(" ") && !rows[rows.length - 1].cells[0].includes(" ");
  if (isTitle && source.options.header === undefined)
    throw source.doubt(show(top[0]), ["a title (start it with #)", "a vertex (--no-header)"], line);
  const countsLines = top.length === 1 && top[0] === String(rows.length - 1);
  if (countsLines && source.options.header === undefined)
    throw source.doubt(show(top[0]), ["the number of vertices (--header)", "a vertex (--no-header)"], line);
}

function checkNotWeightedEdges(rows: readonly Row[], source: Source): void {
  if (source.isTold || EXTENSIONS.includes(source.extension) || rows.length === 0) return;
  const mayBeWeighted = rows.every(({ cells }) => cells.length === rows[0].cells.length && isNumber(cells[2]));
  if (!mayBeWeighted || (rows.length > FEW_ROWS && isMirrored(rows))) return;
  const ways = ["a vertex and its neighbours (--format adjacency-list)", "an edge and its weight (--columns 1,2)"];
  throw source.doubt("each line", ways, rows[0]);
}

/** Such as "a: 0 1 1". Lists of labels would not all have three or more of nothing but 0 and 1. */
function areMatrixRows(rows: readonly Row[]): boolean {
  const width = rows[0]?.cells.length ?? 0;
  return width > 3 && rows.every(({ cells }) => cells.length === width) && areBits(rows, 1);
}

function asMatrix(rows: readonly Row[], { type, options }: Source): Problem {
  const table = new Table(rows, BLANKS, { ...options, layout: "matrix", header: false });
  return isGraphType(type) ? readGraphTable(table, type) : readSetsTable(table, type as SetsType);
}

function checkAllAreSets(rows: readonly Row[], source: Source): void {
  const aside = source.isTold ? undefined : rows.find(({ cells }) => namesNoSet(cells[0]));
  if (!aside) return;
  const ways = ["no set (remove it, and give any weights with --weights)", "a set (--format adjacency-list)"];
  throw source.doubt(`the line ${show(aside.cells[0])}`, ways, aside);
}

function asSets(rows: readonly Row[], type: SetsType): Problem {
  const [names, elements] = [cellsOf(rows, 0), rows.flatMap(({ cells }) => cells.slice(1))];
  const [spellSet, spellElement] = [spellingOf(names), spellingOf(elements)];
  const sets = new Map(names.map((name): [Label, Label[]] => [spellSet(name), []]));
  for (const [name, element] of pairsOf(rows)) sets.get(spellSet(name))?.push(spellElement(element));
  return { type, sets };
}

/** Arrows say that the graph is directed. */
function asGraph(rows: readonly Row[], hasArrows: boolean, source: Source): Problem {
  const { type, options } = source;
  const pairs = pairsOf(rows);
  const names = new Set([...cellsOf(rows, 0), ...pairs.map(([, other]) => other)]);
  if (!hasArrows) checkSymmetric(names, () => pairs, source);
  const spell = spellingOf(names);
  const edges = pairs.map((pair) => pair.map(spell));
  const vertices = Array.from(names, spell);
  options.onTable?.(`${counted(names.size, "vertex", "vertices")}: a vertex and its neighbours on each row`);
  return { type: type as GraphType, vertices, edges, ...statedDirection(hasArrows, source) };
}

function readLists(source: Source): Problem {
  const hasMarks = isMarked(source);
  const rows = (hasMarks ? markedRows(source) : plainRows(source)).map(({ line, cells }) => {
    if (cells[0] === "") throw source.fault("this line's first name is missing", line);
    return { line, cells: cells.filter(Boolean) };
  });
  if (hasMarks && areMatrixRows(rows)) return asMatrix(rows, source);
  if (!isGraphType(source.type)) {
    checkAllAreSets(rows, source);
    return asSets(rows, source.type as SetsType);
  }
  if (hasMarks) return asGraph(rows, MARKED_LINE.exec(source.firstLines(COMMENTS)[0])?.[2] !== ":", source);
  checkNoCounts(rows, source);
  checkNotWeightedEdges(rows, source);
  return asGraph(rows, false, source);
}

export const adjacencyList: FileFormat = {
  holds: ["graph", "sets"],
  extensions: EXTENSIONS,
  announces: isMarked,
  resembles,
  read: readLists,
};
