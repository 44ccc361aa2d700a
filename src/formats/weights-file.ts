// A second file, of weights.

import { CoverpackError, inFile, show } from "../support/errors.ts";
import type { Labels } from "../problems/labels.ts";
import { readProblem } from "../problems/read.ts";
import { withoutWeights } from "../problems/transform.ts";
import type { Label, Problem, Weights } from "../problems/types.ts";
import { isRecord } from "../support/guards.ts";
import { finishNow } from "../support/steps.ts";
import { finderOf, labelReaderOf } from "./contents/label-finder.ts";
import { toBytes, toText } from "./text/encoding.ts";
import { readJson } from "./text/json-text.ts";
import { type FileContents, type ReadOptions, warn } from "./options.ts";
import { checkWidths, type Table, weightColumnOf } from "./tables/columns.ts";
import { tidied } from "./tables/header.ts";
import { isCounter, roleOf } from "./tables/headings.ts";
import { isNumber, readWeightCells } from "./tables/numbers.ts";
import { faultAt, readSheet, type Sheet, widthOf } from "./tables/sheet.ts";
import { respelled } from "./tables/spelling.ts";

/** One number a row, for labels that are numbered. */
function fromColumn(sheet: Sheet, labels: Labels): Map<Label, number> {
  const rows = sheet.rows.slice(Number(!isNumber(sheet.rows[0].cells[0])));
  const first =
    labels.first ??
    [0, 1].find((first) => Array.from({ length: labels.count }).every((_, i) => labels.exactIndex(first + i) >= 0));
  if (first === undefined) throw faultAt(sheet, sheet.rows[0], "each row needs a label and its weight");
  if (rows.length !== labels.count)
    throw faultAt(
      sheet,
      sheet.rows[0],
      `there are ${rows.length} weights, but one is needed for each ${labels.noun}: ${labels.count}`,
      "invalid-weight",
    );
  const weights = readWeightCells(
    sheet,
    rows.map((row, i) => ({ label: String(first + i), text: row.cells[0], row })),
  );
  return new Map(Array.from(weights, ([label, weight]) => [Number(label), weight]));
}

/** Of several columns beside the weights, the one that holds labels and does not just count the rows. */
function labelColumnOf(table: Table, weighing: number, find: ReturnType<typeof finderOf>): number {
  const top = table.header ?? table.rows[0];
  let columns = [...Array(Math.max(2, widthOf(top))).keys()].filter((column) => column !== weighing);
  const narrow = (keeps: (column: number) => boolean): void =>
    void (columns.some(keeps) && (columns = columns.filter(keeps)));
  narrow((column) => table.rows.every(({ cells }) => find(cells[column]) >= 0));
  narrow((column) => !isCounter(top.cells[column]));
  if (columns.length === 1) return columns[0];
  const choices = columns.map((column) => show(top.cells[column])).join(" or ");
  throw faultAt(table, top, `the labels can be read from ${choices}: keep one of these columns`, "ambiguous-format");
}

function fromTable(sheet: Sheet, labels: Labels): Map<Label, number> {
  if (sheet.rows.length === 0) throw faultAt(sheet, { line: 1 }, "the file is empty");
  if (sheet.rows.every((row) => widthOf(row) === 1)) return fromColumn(sheet, labels);
  const body = tidied(sheet, false);
  const { rows } = body;
  const find = finderOf(labels);
  const { cells } = rows[0];
  // The labels are known, so a header is a row that has none, and no number.
  const hasHeader =
    cells[0] === "" ||
    cells.some((cell) => roleOf(cell) === "weight") ||
    cells.every((cell) => find(cell) < 0 && !isNumber(cell));
  const table: Table = { ...body, rows: rows.slice(Number(hasHeader)), header: hasHeader ? rows[0] : undefined };
  const named = weightColumnOf(table);
  if (named < 0 && widthOf(rows[0]) > 2)
    throw faultAt(
      sheet,
      rows[0],
      "--weight-column must say which of these columns has the weights",
      "ambiguous-format",
    );
  const weighing = named < 0 ? 1 : named;
  checkWidths(table);
  const naming = labelColumnOf(table, weighing, find);
  const weightCells = table.rows.map((row) => ({
    label: row.cells[naming] ?? "",
    text: row.cells[weighing] ?? "",
    row,
  }));
  const checkLabel = labelReaderOf(labels, "weights", sheet.options.file);
  for (const { label, row } of weightCells) checkLabel(label, row.line);
  return respelled(readWeightCells(sheet, weightCells), (text) => labels.at(find(text)));
}

/** With its keys as the problem spells them. */
function fromJson(weights: unknown, labels: Labels): Weights {
  if (!isRecord(weights)) return weights as Weights;
  const find = finderOf(labels);
  const spell = (key: string): Label => (find(key) < 0 ? key : labels.at(find(key)));
  return Object.fromEntries(Object.entries(weights).map(([key, weight]) => [spell(key), weight as number]));
}

export function withWeightsFrom(input: FileContents, given: Problem, first: ReadOptions): Problem {
  if (given.type === "qubo") throw new CoverpackError("invalid-option", "a qubo takes no file of weights");
  const { weightsFile: file = "the weights", encoding, decimal, weightColumn, onWarning } = first;
  const options = { file, encoding, decimal, weightColumn, onWarning };
  const text = toText(toBytes(input, options), options);
  const problem = withoutWeights(given) as typeof given;
  const { variables } = finishNow(readProblem(problem));
  const isJson = /^\s*(\{\s*["}]|\[\s*[-\d\]])/.test(text);
  const weights = isJson ? fromJson(readJson(text, file), variables) : fromTable(readSheet(text, options), variables);
  const weighted = { ...problem, weights };
  inFile({ file }, () => finishNow(readProblem(weighted)));
  const missing = variables.count - (weights instanceof Map ? weights.size : Object.keys(weights).length);
  if (missing > 0) warn(options, `${missing} of the ${variables.count} labels are not named, and weigh 1`);
  return weighted;
}
