// A sheet of an .xlsx workbook as CSV, so that it is read like any other table.

import { strFromU8, type Unzipped, unzipSync, zipSync } from "fflate";
import readWorkbook from "read-excel-file/node";
import { csvLine } from "../formats/write/labelled.ts";
import { CoverpackError, show } from "../support/errors.ts";
import { MOST_CELLS, MOST_TEXT_BYTES } from "../support/limits.ts";
import { mostUnpacked } from "./gzip.ts";

const CELL = /<(?:\w+:)?c\s([^>]*?)(?:\/>|>([^]*?)<\/(?:\w+:)?c>)/g;

type Sheet = Awaited<ReturnType<typeof readWorkbook>>[number];

/** No part grows past the size that it declares, so a bomb is refused before it is unpacked. */
function unpack(bytes: Uint8Array, file: string): Unzipped {
  let room = Math.min(MOST_TEXT_BYTES, mostUnpacked(bytes.length));
  return unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      if ((room -= originalSize) >= 0) return true;
      throw new CoverpackError("too-large", "this workbook unpacks to too much: save its sheet as CSV", { file });
    },
  });
}

/** What stands in a cell whose value the library would take for nothing. */
const UNKNOWN = "\ue000unknown ";

/** Keeps errors and formulas that were never calculated as text, and refuses a sheet too large to lay out. */
function prepared(xml: string, file: string): string {
  let [rows, columns] = [0, 0];
  return xml.replace(CELL, (cell, attributes: string, content: string = "") => {
    const [place = "", letters = "", row = "0"] = /(?<=\br=")([A-Z]+)(\d+)/.exec(attributes) ?? [];
    if (content === "") return "";
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0),
    );
    if (rows * columns > MOST_CELLS)
      throw new CoverpackError(
        "too-large",
        `with cell ${place}, a sheet has more cells than the limit of ${MOST_CELLS}`,
        { file },
      );
    const isUncalculated =
      /<(\w+:)?f[\s>]/.test(content) && !/<(\w+:)?v>[^<]/.test(content) && !/\bt="str"/.test(attributes);
    if (!isUncalculated && !/\bt="e"/.test(attributes)) return cell;
    return `<c r="${place}" t="str"><v>${UNKNOWN}${place}</v></c>`;
  });
}

function pick(sheets: readonly Sheet[], wanted: string | undefined, file: string): Sheet {
  const filled = sheets.filter(({ data }) => data.length > 0);
  const names = (these: readonly Sheet[]): string => these.map(({ sheet }) => show(sheet)).join(", ");
  if (wanted !== undefined) {
    const found = sheets.find(({ sheet }) => sheet === wanted) ?? sheets[Number(wanted) - 1];
    if (found) return found;
    throw new CoverpackError("invalid-option", `there is no sheet ${show(wanted)}; there are ${names(sheets)}`, {
      file,
    });
  }
  if (filled.length === 1) return filled[0];
  if (filled.length === 0) throw new CoverpackError("invalid-file", "the workbook is empty", { file });
  throw new CoverpackError("ambiguous-format", `the workbook has the sheets ${names(filled)}: --sheet says which`, {
    file,
  });
}

function textOf(cell: unknown, line: number, file: string): string {
  if (cell instanceof Date) return cell.toISOString().replace(/T00:00:00\.000Z|\.000Z/, "");
  const text = String((cell as string | number | boolean | null) ?? "");
  if (!text.startsWith(UNKNOWN)) return text;
  const message = `cell ${text.slice(UNKNOWN.length)} has an error, or a formula that was never calculated`;
  throw new CoverpackError("invalid-file", message, { file, line });
}

/** A line of it for each row of the sheet. Undefined for a zip archive that is no workbook. */
export async function sheetAsCsv(
  bytes: Uint8Array,
  file: string,
  wanted: string | undefined,
): Promise<string | undefined> {
  let sheets: Sheet[];
  try {
    const parts = unpack(bytes, file);
    if (!("xl/workbook.xml" in parts)) return undefined;
    for (const name of Object.keys(parts).filter((name) => /^xl\/worksheets\/[^/]+\.xml$/.test(name)))
      parts[name] = Buffer.from(prepared(strFromU8(parts[name]), file));
    sheets = await readWorkbook(Buffer.from(zipSync(parts, { level: 0 })));
  } catch (cause) {
    if (cause instanceof CoverpackError) throw cause;
    throw new CoverpackError("invalid-file", `not a valid workbook: ${(cause as Error).message}`, { file, cause });
  }
  const { data } = pick(sheets, wanted, file);
  return data.map((row, i) => csvLine(...row.map((cell) => textOf(cell, i + 1, file)))).join("");
}
