// OR-Library's matrices, in which line breaks mean nothing, and its Steiner triple files.

import type { Problem } from "../../problems/forms.ts";
import { MOST_LABELS } from "../../support/limits.ts";
import { ListsBuilder, numberedSets } from "../contents/numbered.ts";
import { type FileFormat, likelyIf, Likeness } from "../format.ts";
import type { Source } from "../source.ts";
import type { Scanner } from "../text/scanner.ts";

const COMMENTS = "#%c/";
/** So many lines do not each fit a count by chance. */
const BEYOND_CHANCE_LINES = 50;

function readSize(scanner: Scanner, things: string): number {
  scanner.seekWord();
  return scanner.size(things, MOST_LABELS);
}

/** A count, then that many numbers: the columns of a row, or the rows of a column. */
function readCountedList(scanner: Scanner, lists: ListsBuilder, owner: "row" | "column", number: number): void {
  const thing = owner === "row" ? "column" : "row";
  const last = lists.universe;
  const stop = (fault: string): Error => scanner.fault(`the counts stop adding up in ${owner} ${number}: ${fault}`);
  scanner.seekWord();
  const count = scanner.tryCount();
  if (count < 0) throw scanner.expected(`the number of ${thing}s in ${owner} ${number}`);
  for (let i = 0; i < count;) {
    if (!scanner.seekWord()) throw stop(`the file ends after ${i} of its ${count} ${thing}s`);
    const member = scanner.tryCount();
    if (member < 0) throw scanner.expected(`the number of a ${thing} in ${owner} ${number}`);
    if (member < 1 || member > last)
      throw stop(`there is no ${thing} ${member}, as the header numbers them from 1 to ${last}`);
    lists.members.push(member);
    i += 1 + scanner.takeIndices(lists.members, count - i - 1, last);
  }
  lists.endList();
}

/** Rows, columns, every column's cost, then for each row a count and its columns. */
function readOrlibRows(source: Source): Problem {
  const scanner = source.scanner(COMMENTS);
  const rowCount = readSize(scanner, "rows");
  const columnCount = readSize(scanner, "columns");
  const weights = new Float64Array(columnCount);
  for (let column = 0; scanner.seekEntry(column, columnCount, "costs"); column++) {
    weights[column] = scanner.weight();
  }
  const rows = new ListsBuilder(scanner, columnCount);
  for (let row = 0; scanner.seekEntry(row, rowCount, "rows"); row++) {
    readCountedList(scanner, rows, "row", row + 1);
  }
  scanner.expectEnd(rowCount, "rows", "the counts stop adding up: ");
  return numberedSets(source, "rows", rows.finish(), weights);
}

/** Rows, columns, then for each column its cost, a count and its rows. */
function readOrlibColumns(source: Source): Problem {
  const scanner = source.scanner(COMMENTS);
  const rowCount = readSize(scanner, "rows");
  const columnCount = readSize(scanner, "columns");
  const weights = new Float64Array(columnCount);
  const columns = new ListsBuilder(scanner, rowCount);
  for (let column = 0; scanner.seekEntry(column, columnCount, "columns"); column++) {
    weights[column] = scanner.weight();
    readCountedList(scanner, columns, "column", column + 1);
  }
  scanner.expectEnd(columnCount, "columns", "the counts stop adding up: ");
  return numberedSets(source, "columns", columns.finish(), weights);
}

/** Columns, rows, then each row's three columns on a line. */
function readSteiner(source: Source): Problem {
  const scanner = source.scanner(COMMENTS);
  const columnCount = readSize(scanner, "columns");
  const rowCount = scanner.size("triples", MOST_LABELS);
  scanner.endLine();
  const rows = new ListsBuilder(scanner, columnCount);
  for (let row = 0; scanner.seekEntry(row, rowCount, "triples"); row++) {
    scanner.indices(rows.members, 3, "column", columnCount);
    rows.endList();
    scanner.endLine();
  }
  scanner.expectEnd(rowCount, "triples");
  return numberedSets(source, "rows", rows.finish());
}

/** The opening's lines as words, if it starts with two counts. */
function openingWords(source: Source): string[][] | undefined {
  const lines = source.firstLines(COMMENTS).map((line) =>
    line
      .replace(/[#%].*/, "")
      .trimEnd()
      .split(/\s+/),
  );
  const [first = "", second = ""] = lines.slice(0, 2).flat();
  return /^\d+$/.test(first) && /^\d+$/.test(second) ? lines : undefined;
}

/** Whether the word at `place` counts the words after it, on each line. */
function areCounted(lines: readonly string[][], place: number): boolean {
  return lines.length > 0 && lines.every((words) => Number(words[place]) === words.length - place - 1);
}

function isLaidOutAsRows([header, costs = [], ...rows]: readonly string[][]): boolean {
  return costs.length === Number(header[1]) && (header[0] === "0" || areCounted(rows, 0));
}

/** Line breaks mean nothing, but the counts on a line of their own are the custom. */
function likenessOf(lines: readonly string[][], isLaidOut: boolean): Likeness {
  // Short lists of elements, each in rising order, can add up by chance.
  const areRising = lines.every((words) => words.every((word, i) => i === 0 || Number(word) > Number(words[i - 1])));
  if (areRising && !isLaidOut && lines.some(({ length }) => length > 1) && lines.length > 1) return Likeness.None;
  return lines[0].length === 2 ? Likeness.Likely : Likeness.Possible;
}

export const orlibRows: FileFormat = {
  holds: ["sets"],
  extensions: [".scp"],
  resembles(source) {
    const lines = openingWords(source);
    return lines ? likenessOf(lines, isLaidOutAsRows(lines)) : Likeness.None;
  },
  read: readOrlibRows,
};

export const orlibColumns: FileFormat = {
  holds: ["sets"],
  resembles(source) {
    const lines = openingWords(source);
    if (!lines) return Likeness.None;
    if (areCounted(lines.slice(1), 1))
      return lines.length > BEYOND_CHANCE_LINES ? Likeness.Plain : likenessOf(lines, true);
    // A matrix typed by rows, with a mistake, can add up by columns by chance.
    return isLaidOutAsRows(lines) ? Likeness.None : likenessOf(lines, false);
  },
  read: readOrlibColumns,
};

export const steiner: FileFormat = {
  holds: ["sets"],
  resembles(source) {
    const [header, first] = openingWords(source) ?? [];
    return likelyIf(header?.length === 2 && (!first || first.length === 3));
  },
  read: readSteiner,
};
