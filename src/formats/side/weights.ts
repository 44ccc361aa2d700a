// A second file, of weights.

import { type Labels, PLURALS } from "../../problems/labels.ts";
import { readProblem } from "../../problems/read.ts";
import { isSetsType } from "../../problems/table.ts";
import { withoutWeights } from "../../problems/transform.ts";
import type { Label, Problem, Weights } from "../../problems/types.ts";
import { CoverpackError, inFile, show } from "../../support/errors.ts";
import { isRecord } from "../../support/guards.ts";
import { finishNow } from "../../support/steps.ts";
import { ambiguity, type FileContents, type ReadOptions, warn } from "../options.ts";
import { filledCount, nameOf, numberOf } from "../tables/columns.ts";
import { roleOf } from "../tables/headings.ts";
import { isNumber, readWeightCells } from "../tables/numbers.ts";
import { faultAt, type Sheet } from "../tables/sheet.ts";
import { toBytes, toText } from "../text/encoding.ts";
import { readJson } from "../text/json-text.ts";
import { LabelMatcher } from "./cells.ts";
import { type Kind, sideSheet } from "./layout.ts";
import { labelsOf, readSideTable, unknownLabel } from "./table.ts";

const WEIGHTS: Kind<"weight"> = {
  fieldOf: (heading) => (roleOf(heading) === "weight" ? "weight" : undefined),
  needed: [["weight"]],
  fault(table, columns) {
    const top = table.header ?? table.rows[0];
    if (columns.length === 0) return faultAt(table, top, "each row needs a label and its weight");
    const ways = columns
      .slice(0, 10)
      .map((column) => `${nameOf(table, column)} (--weight-column ${numberOf(table, column)})`);
    return ambiguity(table.options, top.line, "the weights", ...ways);
  },
};

/** One number a row, for labels that are numbered. */
function fromColumn(sheet: Sheet, labels: Labels): Map<Label, number> {
  const column = sheet.rows.map((row) => ({ text: row.cells.find(Boolean) ?? "", row }));
  // A word may also be a weight that is written wrongly, so one is a heading only if the count allows it.
  const headings = column.findIndex(({ text }) => isNumber(text));
  const cells = column.slice(Math.max(0, Math.min(headings, Math.max(1, column.length - labels.count))));
  const first =
    labels.first ??
    [0, 1].find((first) => Array.from({ length: labels.count }).every((_, i) => labels.exactIndex(first + i) >= 0));
  if (first === undefined) throw faultAt(sheet, sheet.rows[0], "each row needs a label and its weight");
  if (cells.length !== labels.count) {
    const message = `there are ${cells.length} weights, but one is needed for each ${labels.noun}: ${labels.count}`;
    throw faultAt(sheet, sheet.rows[0], message, "invalid-weight");
  }
  const weights = readWeightCells(
    sheet,
    cells.map((cell, i) => ({ ...cell, label: String(first + i) })),
  );
  return new Map(Array.from(weights, ([label, weight]) => [Number(label), weight]));
}

/**
 * A price list often has more than the problem does, and what is in no set cannot matter. But a stranger may also be
 * a misspelling, so it passes only if no label is left without a row. A vertex with no edge does matter.
 */
function passesOver(
  strangers: readonly string[],
  found: readonly unknown[],
  labels: Labels,
  options: ReadOptions,
): boolean {
  const isHarmless = isSetsType(options.type ?? "qubo") && new Set(found).add(undefined).size > labels.count;
  if (strangers.length === 0 || strangers.includes("") || !isHarmless) return strangers.length === 0;
  warn(
    options,
    `the problem lacks ${strangers.length} of these ${PLURALS[labels.noun]}, such as ${show(strangers[0])}`,
  );
  return true;
}

function fromTable(sheet: Sheet, matcher: LabelMatcher): Map<Label, number> {
  const { labels } = matcher;
  const { options } = sheet;
  // A heading of several words is split if the file has no other delimiter.
  const start = sheet.rows.findIndex(({ cells }) => cells.some(isNumber));
  if (sheet.rows.slice(Math.max(0, start)).every((row) => filledCount(row) === 1)) return fromColumn(sheet, labels);
  const { entries, columns } = readSideTable(sheet, { ...WEIGHTS, chosen: options.weightColumn }, matcher);
  const strangers = entries.filter(({ label }) => label === undefined);
  const [texts, found] = [strangers.map(({ text }) => text), entries.map(({ label }) => label)];
  if (!passesOver(texts, found, labels, options)) throw unknownLabel(sheet, strangers[0], matcher, "weights");
  const column = columns.get("weight") ?? -1;
  const cells = entries
    .filter(({ label, row }) => label !== undefined && (row.cells[column] || typeof options.defaultWeight !== "number"))
    .map(({ label, row }) => ({ label: String(label), text: row.cells[column] ?? "", row }));
  return new Map(Array.from(readWeightCells(sheet, cells), ([text, weight]) => [labels.at(labels.find(text)), weight]));
}

/** With its keys as the problem spells them. */
function fromJson(weights: unknown, matcher: LabelMatcher, options: ReadOptions): Weights {
  if (!isRecord(weights)) return weights as Weights;
  const keys = Object.keys(weights);
  const found = labelsOf(keys, () => undefined, matcher, options);
  const strangers = keys.filter((_, i) => found[i] === undefined);
  const passes = passesOver(strangers, found, matcher.labels, options);
  const spelt = new Map<Label, unknown>();
  keys.forEach((key, i) => {
    const label = found[i] ?? key;
    if (spelt.has(label) && spelt.get(label) !== weights[key])
      throw new CoverpackError("invalid-weight", `${show(label)} has two weights`, { file: options.file, label });
    if (!passes || found[i] !== undefined) spelt.set(label, weights[key]);
  });
  return Object.fromEntries(spelt) as Weights;
}

export function withWeightsFrom(input: FileContents, given: Problem, first: ReadOptions): Problem {
  if (given.type === "qubo") throw new CoverpackError("invalid-option", "a qubo takes no file of weights");
  const { weightsFile: file = "the weights", encoding, decimal, weightColumn, onWarning } = first;
  const { defaultWeight = given.defaultWeight } = first;
  const options = { type: given.type, file, encoding, decimal, weightColumn, defaultWeight, onWarning };
  const text = toText(toBytes(input, options), options);
  const problem = withoutWeights(given) as typeof given;
  const matcher = new LabelMatcher(finishNow(readProblem(problem)).variables);
  const weights = /^\s*(\{\s*["}]|\[\s*[-\d\]])/.test(text)
    ? fromJson(readJson(text, file), matcher, options)
    : fromTable(sideSheet(text, options, matcher), matcher);
  inFile({ file }, () => finishNow(readProblem({ ...problem, weights })));
  return { ...problem, weights, ...(defaultWeight !== undefined && { defaultWeight }) };
}
