// Tables. Almost any text splits into cells, so src/formats/tables accepts one only if it can tell what each column is.

import type { Problem, SetsType } from "../../problems/forms.ts";
import { isGraphType, isSetsType } from "../../problems/table.ts";
import { type FileFormat, Likeness } from "../format.ts";
import type { Source } from "../source.ts";
import { readGraphTable } from "../tables/graph.ts";
import { readSetsTable } from "../tables/sets.ts";
import { sheetOf } from "../tables/sheet.ts";
import { readTermsTable } from "../tables/terms.ts";
import { isListOfEdges, largeTableEdges } from "./edge-list.ts";

function readTable(source: Source): Problem {
  const { type } = source;
  if (isGraphType(type)) return largeTableEdges(source, type) ?? readGraphTable(sheetOf(source), type);
  if (isSetsType(type)) return readSetsTable(sheetOf(source), type as SetsType);
  if (/^#\s*vartype\s*[=:]\s*spin/im.test(source.opening()))
    throw source.fault("its variables are spins, -1 and 1: write it with vartype BINARY", 1);
  return readTermsTable(sheetOf(source));
}

/** The opening's lines as words, if they are numbers below a line of two: the counts that start several formats. */
function countedNumbers(source: Source): string[][] | undefined {
  const lines = source.firstLines("#%c/");
  return /^\d+\s+\d+\s*([#%]|$)/.test(lines[0]) && !lines.some((line) => /^[^#%]*[^-+.\deE\s#%]/.test(line))
    ? lines.map((line) => line.split(/\s+/))
    : undefined;
}

export const csv: FileFormat = {
  holds: ["graph", "sets", "qubo"],
  isEveryday: true,
  resembles(source) {
    if (isGraphType(source.type)) return isListOfEdges(source) ? Likeness.None : Likeness.Possible;
    // Triples under their counts have formats of their own.
    if (source.type === "qubo")
      return /^(\d+\s*\n\s*)?\d+[ \t]+\d+\s*\n\s*\S+[ \t]+\S+[ \t]+\S+[ \t]*(\n|$)/.test(source.opening("#%c"))
        ? Likeness.None
        : Likeness.Possible;
    const [size, ...rows] = countedNumbers(source) ?? [];
    // Those counts may also be the size of a matrix, and then they are a rival reading.
    if (!size) return Likeness.Possible;
    const isMatrix =
      rows.length > 1 &&
      rows.every((row) => row.length === Number(size[1]) && row.every((cell) => /^[01]$/.test(cell)));
    return isMatrix ? Likeness.Likely : Likeness.None;
  },
  ways(source) {
    const lines = isSetsType(source.type) ? countedNumbers(source) : undefined;
    const asLists = "a set's elements, with no counts (--layout lists)";
    if (lines?.every((words) => words.length === 2)) return ["a set and one of its elements (--layout pairs)", asLists];
    return lines?.every((words) => new Set(words).size === words.length) ? [asLists] : [];
  },
  read: readTable,
};
