// OR-Library's matrices, in which line breaks mean nothing, and its Steiner triple files.

import { MOST_LABELS } from "../../support/limits.ts";
import { cutShort, expectEnd, ListsBuilder, type ListsContents } from "../contents.ts";
import type { Scanner } from "../text/scanner.ts";

const COMMENTS = "#%c/";

function readSize(scanner: Scanner, things: string): number {
  scanner.seekWord();
  return scanner.size(things, MOST_LABELS);
}

/** A count, then that many numbers from 1 to `last`. */
function readCountedList(
  scanner: Scanner,
  lists: ListsBuilder,
  owner: string,
  number: number,
  thing: string,
  last: number,
): void {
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
export function readOrlibRows(source: Scanner): ListsContents {
  const scanner = source.withComments(COMMENTS);
  const rowCount = readSize(scanner, "rows");
  const columnCount = readSize(scanner, "columns");
  const weights = new Float64Array(columnCount);
  for (let column = 0; column < columnCount; column++) {
    if (!scanner.seekWord()) throw cutShort(scanner, column, columnCount, "costs");
    weights[column] = scanner.weight();
  }
  const rows = new ListsBuilder(scanner, columnCount);
  for (let row = 0; row < rowCount; row++) {
    if (!scanner.seekWord()) throw cutShort(scanner, row, rowCount, "rows");
    readCountedList(scanner, rows, "row", row + 1, "column", columnCount);
  }
  expectEnd(scanner, rowCount, "rows", "the counts stop adding up: ");
  return { shape: "rows", lists: rows.finish(), weights };
}

/** Rows, columns, then for each column its cost, a count and its rows. */
export function readOrlibColumns(source: Scanner): ListsContents {
  const scanner = source.withComments(COMMENTS);
  const rowCount = readSize(scanner, "rows");
  const columnCount = readSize(scanner, "columns");
  const weights = new Float64Array(columnCount);
  const columns = new ListsBuilder(scanner, rowCount);
  let fitsLines = true;
  for (let column = 0; column < columnCount; column++) {
    fitsLines &&= scanner.atLineEnd();
    if (!scanner.seekWord()) throw cutShort(scanner, column, columnCount, "columns");
    weights[column] = scanner.weight();
    readCountedList(scanner, columns, "column", column + 1, "row", rowCount);
  }
  expectEnd(scanner, columnCount, "columns", "the counts stop adding up: ");
  return { shape: "columns", lists: columns.finish(), weights, fitsLines };
}

/** Columns, rows, then each row's three columns on a line. */
export function readSteiner(source: Scanner): ListsContents {
  const scanner = source.withComments(COMMENTS);
  const columnCount = readSize(scanner, "columns");
  const rowCount = scanner.size("triples", MOST_LABELS);
  scanner.endLine();
  const rows = new ListsBuilder(scanner, columnCount);
  for (let row = 0; row < rowCount; row++) {
    if (!scanner.seekWord()) throw cutShort(scanner, row, rowCount, "triples");
    scanner.indices(rows.members, 3, "column", columnCount);
    rows.endList();
    scanner.endLine();
  }
  expectEnd(scanner, rowCount, "triples");
  return { shape: "rows", lists: rows.finish() };
}

/** A line of every column's cost, and then lines that are each a count and so many numbers. */
export function isLaidOutAsRows(source: Scanner): boolean {
  const scanner = source.withComments(COMMENTS);
  const wordsOnLine = (): number => {
    let count = 0;
    while (scanner.word()) count++;
    return count;
  };
  scanner.seekWord();
  scanner.tryCount();
  const columnCount = scanner.tryCount();
  if (!scanner.seekWord() || wordsOnLine() !== columnCount || !scanner.seekWord()) return false;
  while (scanner.seekWord()) if (scanner.tryCount() !== wordsOnLine()) return false;
  return true;
}
