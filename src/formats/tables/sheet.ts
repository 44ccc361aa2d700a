// From text to a table of cells.

import { dsvFormat } from "d3-dsv";
import { show } from "../../support/errors.ts";
import { MOST_CELLS } from "../../support/limits.ts";
import type { ReadOptions } from "../options.ts";
import { Reporter } from "../reporter.ts";
import type { Source } from "../source.ts";
import { lineAt, linesIn } from "../text/encoding.ts";
import { isAscii, respellings } from "../text/labels.ts";
import { BLANKS, rewritten, type Row, Table } from "./table.ts";

/** Where two are on as many lines, the earlier is more surely meant. */
const DELIMITERS = ["\t", ";", ",", "|"];
const SAMPLE_LENGTH = 20_000;
const COMMENT = /^([#%]|\/\/)/;
/** What a spreadsheet would run as a formula, behind any apostrophes that keep it text. */
export const FORMULA = /^'*\s*[=+\-@\t\r]/;

type TakeRow = (cells: string[], line: number) => void;

export function delimiterOf(text: string, reporter: Reporter): string {
  const declared = reporter.options.delimiter ?? /^"?sep=(.)"?[\r\n]/i.exec(text)?.[1];
  if (declared) return declared;
  const sample = text.slice(0, SAMPLE_LENGTH).replace(/"[^"]*"|[ \t]\{.*\}[ \t]*$/gm, "x");
  const lines = sample
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => line && !COMMENT.test(line));
  const counts = DELIMITERS.map((delimiter) => lines.filter((line) => line.includes(delimiter)).length);
  const most = Math.max(...counts);
  if (most === 0 || (2 * most < lines.length && lines.filter((line) => line.includes(" ")).length > 2 * most))
    return BLANKS;
  const isInNumbers = (delimiter: string): boolean => delimiter === "," && !lines.some((line) => /\D,|,\D/.test(line));
  const isPadding = (delimiter: string): boolean =>
    delimiter === "\t" && !lines.some((line) => /[^\s,;|] *\t+ *[^\s,;|]/.test(line));
  const [first = "\t", second] = DELIMITERS.filter((delimiter, i) => counts[i] === most && !isPadding(delimiter));
  if (!second || first === "\t" || isInNumbers(second)) return first;
  // A table's rows have one length, and the lists in its cells do not.
  const lengthsAt = (mark: string): number => new Set(lines.map((line) => line.split(mark).length)).size;
  const marks = [first, second].sort((a, b) => lengthsAt(a) - lengthsAt(b));
  throw reporter.doubt(
    "the file",
    marks.map((mark) => `cells split at ${show(mark)} (--delimiter "${mark}")`),
  );
}

/** Takes the padding from around quoted cells, and refuses quotes that the parser would misread. */
function checkQuotes(text: string, delimiter: string, reporter: Reporter): string {
  const mark = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const padding = `(?:(?!${mark})[ \\t\\xa0])*`;
  const quoted = new RegExp(`(?<=^|[${mark}\\r\\n])${padding}("[^"]*(?:""[^"]*)*)("?)${padding}(?=([^]?))`, "g");
  return text.replace(quoted, (_, cell: string, close: string, next: string, at: number) => {
    if (close && `${delimiter}\r\n`.includes(next)) return cell + close;
    const fault = close ? "has text after its closing quote" : "has no closing quote";
    throw reporter.fault(`the cell ${show(cell.slice(1))} ${fault}`, lineAt(text, at));
  });
}

/** Calls `take` with each row's cells as they are written. */
export function splitCells(text: string, delimiter: string, reporter: Reporter, take: TakeRow): void {
  const hasQuotes = text.includes('"');
  const hasApostrophes = text.includes("'");
  let line = 1;
  dsvFormat(delimiter).parseRows(hasQuotes ? checkQuotes(text, delimiter, reporter) : text, (cells) => {
    take(
      hasApostrophes ? cells.map((cell) => (cell[0] === "'" && FORMULA.test(cell) ? cell.slice(1) : cell)) : cells,
      line,
    );
    line += hasQuotes ? lineAt(cells.join(), Infinity) : 1;
    return null;
  });
}

/** Words, which may be in quotes, up to a comment or NetworkX's dictionary. */
function splitWords(text: string, reporter: Reporter, take: TakeRow): void {
  let [tagLine, hasTags] = [0, false];
  for (const { text: content, line } of linesIn(text)) {
    if (COMMENT.test(content.trimStart())) {
      if (/^\s*#\w\S*\s+#\w/.test(content)) hasTags = true;
      if (/^\s*#\w\S*\s+\S/.test(content)) tagLine ||= line;
      continue;
    }
    const words = content.match(/"[^"]*"(?!\S)|\S+/g) ?? [];
    // After a sign, as in "a = {b, c}", braces hold labels.
    const aside = /^[-=>:]+$/.test(words[1] ?? "") ? /^#/ : /^[{#]/;
    const end = words.findIndex((word, i) => word === "#" || (i >= 2 && aside.test(word)));
    hasTags ||= /^#\w/.test(words[1] ?? "");
    take(
      words.slice(0, end < 0 ? undefined : end).map((word) => word.replace(/^"(.*)"$/, "$1")),
      line,
    );
  }
  if (hasTags && tagLine > 0)
    throw reporter.fault(
      "labels here start with #, which also starts a comment: put them in quotes",
      tagLine,
      "ambiguous-format",
    );
}

/** The rows with one spelling for cells that differ only by no-break spaces or by Unicode normalisation. */
export function withOneSpelling(rows: Row[]): Row[] {
  const respelt = respellings(function* () {
    for (const { cells } of rows) yield* cells;
  });
  if (respelt.size === 0) return rows;
  return rewritten(rows, (cells) => cells.map((cell) => respelt.get(cell) ?? cell));
}

/** A matrix as numpy or R prints it, with brackets around its rows or its indices. */
function withoutPrintedBrackets(text: string): string {
  if (/^\s*\[\[\s*[-\d.]+\s+[-\d]/.test(text)) return text.replace(/[[\]]/g, " ");
  return /^\s*\[,1\]/.test(text) ? text.replace(/\[,\d+\]|\[\d+,\]/g, " ") : text;
}

export function readSheet(written: string, options: ReadOptions): Table {
  const reporter = new Reporter(options);
  const text = withoutPrintedBrackets(written);
  const binary = text.indexOf("\0");
  if (binary >= 0)
    throw reporter.fault("the file is not text: it has a zero byte", lineAt(text, binary), "unknown-format");
  const delimiter = delimiterOf(text, reporter);
  const rows: Row[] = [];
  let cellCount = 0;
  const take = (written: string[], line: number): void => {
    // A copy has no spare room, which the parser's own arrays do.
    const cells = written.map((cell) => cell.trim());
    if (cells.every((cell) => cell === "")) return;
    const isRemark =
      delimiter !== BLANKS &&
      COMMENT.test(cells[0]) &&
      (cells.length === 1 || (rows.length === 0 && /\s/.test(cells[0])));
    // The line under the headings of a table in Markdown, or as a database prints it.
    const isRuling = rows.length === 1 && /^[-:+=]*$/.test(cells.join("")) && cells.some((cell) => cell.length > 2);
    const isFence = cells.length === 1 && cells[0].startsWith("```");
    if (isRemark || isRuling || isFence || (line === 1 && /^sep=/i.test(cells[0]))) return;
    if ((cellCount += cells.length) > MOST_CELLS)
      throw reporter.fault(`there are more cells than the limit of ${MOST_CELLS}`, line, "too-large");
    rows.push({ line, cells });
  };
  // The mark at which DOS ended a file.
  const content = text.endsWith("\x1a") ? text.slice(0, -1) : text;
  if (delimiter === BLANKS) splitWords(content, reporter, take);
  else splitCells(content, delimiter, reporter, take);
  return new Table(isAscii(text) ? rows : withOneSpelling(rows), delimiter, options);
}

const tables = /* @__PURE__ */ new WeakMap<Uint8Array, Table>();

/** The file's cells, which are split once however many formats and trials ask. */
export function sheetOf(source: Source): Table {
  const { bytes, options } = source;
  const known = tables.get(bytes);
  const table = known && known.options.delimiter === options.delimiter ? known : readSheet(source.text, options);
  tables.set(bytes, table);
  return table.with({ options });
}
