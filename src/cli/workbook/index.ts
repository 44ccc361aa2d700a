// A sheet of an .xlsx workbook as CSV, so that it is read like any other table.

import { posix } from "node:path";
import { type Unzipped, unzipSync } from "fflate";
import type { ReadOptions } from "../../formats/options.ts";
import { Reporter } from "../../formats/reporter.ts";
import { isNumber } from "../../formats/tables/cells.ts";
import { textOf } from "../../formats/text/encoding.ts";
import { csvLine } from "../../formats/write/labelled.ts";
import { CoverpackError, show } from "../../support/errors.ts";
import { MOST_TEXT_BYTES } from "../../support/limits.ts";
import { mostUnpacked } from "../gzip.ts";
import { type Book, type Grid, gridOf } from "./cells.ts";
import { timeKindsIn } from "./times.ts";
import { elementsIn, isTrue, walk } from "./xml.ts";

export interface SheetOptions extends ReadOptions {
  /** A name or a number. */
  readonly sheet?: string | undefined;
  /** The flag that gives it. */
  readonly sheetFlag: string;
}

interface Tab {
  readonly name: string;
  readonly xml: string;
  readonly isHidden: boolean;
}

function tooLarge(reporter: Reporter): Error {
  return reporter.fault("this workbook unpacks to too much: save its sheet as CSV", undefined, "too-large");
}

/** No part grows past the size that it declares, so a bomb is refused before it is unpacked. */
function unpack(bytes: Uint8Array, reporter: Reporter): Unzipped {
  let room = Math.min(MOST_TEXT_BYTES, mostUnpacked(bytes.length));
  return unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      if ((room -= originalSize) >= 0) return true;
      throw tooLarge(reporter);
    },
  });
}

/** A chart's sheet has no cells. */
const hasCells = ({ xml }: Tab): boolean => /<(\w+:)?(v|is|f)[\s>]/.test(xml) && /<(\w+:)?sheetData[\s>]/.test(xml);

function pick(tabs: readonly Tab[], { sheet, sheetFlag }: SheetOptions, reporter: Reporter): Tab {
  const names = (these: readonly Tab[]): string => these.map(({ name }) => show(name)).join(", ");
  if (sheet !== undefined) {
    const found = tabs.find(({ name }) => name.toLowerCase() === sheet.toLowerCase()) ?? tabs[Number(sheet) - 1];
    if (found && hasCells(found)) return found;
    const message = found ? `the sheet ${names([found])} has no cells` : `there is no sheet ${show(sheet)}`;
    throw reporter.fault(`${message}; there are ${names(tabs)}`, undefined, "invalid-option");
  }
  const filled = tabs.filter(hasCells);
  const shown = filled.filter(({ isHidden }) => !isHidden);
  if (filled.length === 0) throw reporter.fault("the workbook is empty");
  if (filled.length === 1) return filled[0];
  if (shown.length !== 1)
    throw reporter.fault(
      `the workbook has the sheets ${names(filled)}: ${sheetFlag} says which`,
      undefined,
      "ambiguous-format",
    );
  reporter.warn(`the sheet ${names(shown)} is read, as the others are hidden; ${sheetFlag} chooses another`);
  return shown[0];
}

function stringsIn(xml: string): string[] {
  const strings: string[] = [];
  let runs = "";
  walk(xml, (tag, _, text) => {
    if (tag === "t") runs += text;
    if (tag !== "si") return;
    strings.push(runs);
    runs = "";
  });
  return strings;
}

function readGrid(parts: Unzipped, options: SheetOptions, reporter: Reporter): Grid {
  const partAt = (path: string): string => {
    const name = posix.resolve("/xl", path).slice(1);
    const bytes = parts[name] as Uint8Array | undefined;
    // Its bytes are not needed again.
    delete parts[name];
    return bytes ? textOf(bytes, { file: options.file }) : "";
  };
  const links = elementsIn(partAt("_rels/workbook.xml.rels"), "Relationship");
  const targets = new Map(links.map(({ Id, Target }) => [Id, Target]));
  const shared = (kind: string): string =>
    partAt(links.find(({ Type }) => Type?.endsWith(`/${kind}`))?.Target ?? `${kind}.xml`);
  const workbook = partAt("workbook.xml");
  const tabs = elementsIn(workbook, "sheet").map(({ name = "", id, state = "visible" }): Tab => {
    return { name, xml: partAt(targets.get(id) ?? ""), isHidden: state !== "visible" };
  });
  const { xml } = pick(tabs, options, reporter);
  const book: Book = {
    strings: stringsIn(shared("sharedStrings")),
    timeKinds: timeKindsIn(shared("styles")),
    dateSystem: elementsIn(workbook, "workbookPr").some(({ date1904 }) => isTrue(date1904)) ? 1904 : 1900,
    awaitsCalculation: elementsIn(workbook, "calcPr").some(
      ({ fullCalcOnLoad, calcOnSave = "1" }) => isTrue(fullCalcOnLoad) || !isTrue(calcOnSave),
    ),
  };
  return gridOf(xml, book, reporter);
}

/** A column has one decimal mark, so its numbers take that of any which were typed as text. Else 1.125 could be 1125. */
function asCsv(grid: Grid, reporter: Reporter): string {
  const { options } = reporter;
  const commaColumns = new Set<number>();
  let [width, length] = [0, 0];
  grid.forEach((cells) => {
    width = Math.max(width, cells.length);
    cells.forEach((cell, column) => {
      if ((length += String(cell).length + 3) > MOST_TEXT_BYTES / 2) throw tooLarge(reporter);
      if (typeof cell === "string" && isCommaNumber(cell)) commaColumns.add(column);
    });
  });
  const hasComma = (column: number): boolean => (options.decimal ? options.decimal === "," : commaColumns.has(column));
  const lineOf = (cells: Grid[number]): string =>
    csvLine(
      ...Array.from({ length: width }, (_, column) => {
        const cell = cells[column] ?? "";
        return typeof cell === "number" && !Number.isInteger(cell) && hasComma(column)
          ? String(cell).replace(".", ",")
          : cell;
      }),
    );
  return Array.from(grid, (cells) => (cells ? lineOf(cells) : "\n")).join("");
}

/** Such as 2,5 and 1.250,00 €, but not 1,250, which may be a thousand and more. */
function isCommaNumber(cell: string): boolean {
  return /\d,(\d\d?|\d{4,})(?!\d)|\.\d{3},\d/.test(cell) && isNumber(cell);
}

/** A line of it for each row of the sheet. Undefined for a zip archive that is no workbook. */
export function sheetAsCsv(bytes: Uint8Array, options: SheetOptions): string | undefined {
  const reporter = new Reporter(options);
  try {
    const parts = unpack(bytes, reporter);
    return "xl/workbook.xml" in parts ? asCsv(readGrid(parts, options, reporter), reporter) : undefined;
  } catch (cause) {
    if (cause instanceof CoverpackError) throw cause;
    const message = `not a valid workbook: ${(cause as Error).message}`;
    throw new CoverpackError("invalid-file", message, { file: options.file, cause });
  }
}
