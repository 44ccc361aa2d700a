// A second file, of weights.

import type { Label, Problem, Weights } from "../../problems/forms.ts";
import { type Labels, PLURALS } from "../../problems/labels.ts";
import { modelOf } from "../../problems/read.ts";
import { isSetsType } from "../../problems/table.ts";
import { withoutWeights } from "../../problems/transform.ts";
import { CoverpackError, inFile, show } from "../../support/errors.ts";
import { isRecord } from "../../support/guards.ts";
import { lenientModelOf } from "../default-weight.ts";
import type { FileContents, ReadOptions } from "../options.ts";
import { Reporter } from "../reporter.ts";
import { isNumber } from "../tables/cells.ts";
import { roleOf } from "../tables/headings.ts";
import { filledCount, type Table } from "../tables/table.ts";
import { spelledWeights } from "../tables/weights.ts";
import { textOf } from "../text/encoding.ts";
import { readJson } from "../text/json-text.ts";
import { LabelMatcher } from "./cells.ts";
import { type Kind, sideSheet } from "./layout.ts";
import { labelsOf, readSideTable, unknownLabel } from "./table.ts";

const WEIGHTS: Kind<"weight"> = {
  fieldOf: (heading) => (roleOf(heading) === "weight" ? "weight" : undefined),
  needed: [["weight"]],
  fault(table, columns) {
    if (columns.length === 0) return table.fault("each row needs a label and its weight");
    const ways = columns.slice(0, 10).map((column) => `${table.nameOf(column)} (${table.weightFlag(column)})`);
    return table.doubt("the weights", ways);
  },
};

/** One number a row, for labels that are numbered. */
function fromColumn(table: Table, labels: Labels): Map<Label, number> {
  const column = table.rows.map((row) => ({ text: row.cells.find(Boolean) ?? "", row }));
  // A word may also be a weight that is written wrongly, so one is a heading only if the count allows it.
  const headings = column.findIndex(({ text }) => isNumber(text));
  const cells = column.slice(Math.max(0, Math.min(headings, Math.max(1, column.length - labels.count))));
  const first =
    labels.first ??
    [0, 1].find((first) => Array.from({ length: labels.count }).every((_, i) => labels.exactIndex(first + i) >= 0));
  if (first === undefined) throw table.fault("each row needs a label and its weight", table.rows[0]);
  if (cells.length !== labels.count) {
    const message = `there are ${cells.length} weights, but one is needed for each ${labels.noun}: ${labels.count}`;
    throw table.fault(message, table.rows[0], "invalid-weight");
  }
  const labelled = cells.map((cell, i) => ({ ...cell, label: String(first + i) }));
  return spelledWeights(table, labelled, Number);
}

/**
 * A price list often has more than the problem does, and what is in no set cannot matter. But a stranger may also be
 * a misspelling, so it passes only if no label is left without a row. A vertex with no edge does matter.
 */
function passesOver(
  strangers: readonly string[],
  found: readonly unknown[],
  labels: Labels,
  reporter: Reporter,
): boolean {
  const isHarmless = isSetsType(reporter.options.type ?? "qubo") && new Set(found).add(undefined).size > labels.count;
  if (strangers.length === 0 || strangers.includes("") || !isHarmless) return strangers.length === 0;
  reporter.warn(
    `the problem lacks ${strangers.length} of these ${PLURALS[labels.noun]}, such as ${show(strangers[0])}`,
  );
  return true;
}

function fromTable(table: Table, matcher: LabelMatcher): Map<Label, number> {
  const { labels } = matcher;
  const { options } = table;
  // A heading of several words is split if the file has no other delimiter.
  const start = table.rows.findIndex(({ cells }) => cells.some(isNumber));
  if (table.rows.slice(Math.max(0, start)).every((row) => filledCount(row) === 1)) return fromColumn(table, labels);
  const { entries, columns } = readSideTable(table, { ...WEIGHTS, chosen: options.weightColumn }, matcher);
  const strangers = entries.filter(({ label }) => label === undefined);
  const [texts, found] = [strangers.map(({ text }) => text), entries.map(({ label }) => label)];
  if (!passesOver(texts, found, labels, table)) throw unknownLabel(table, strangers[0], matcher, "weights");
  const column = columns.get("weight") ?? -1;
  const cells = entries
    .filter(({ label, row }) => label !== undefined && (row.cells[column] || typeof options.defaultWeight !== "number"))
    .map(({ label, row }) => ({ label: String(label), text: row.cells[column] ?? "", row }));
  return spelledWeights(table, cells, (text) => labels.at(labels.find(text)));
}

/** With its keys as the problem spells them. */
function fromJson(weights: unknown, matcher: LabelMatcher, reporter: Reporter): Weights {
  if (!isRecord(weights)) return weights as Weights;
  const keys = Object.keys(weights);
  const found = labelsOf(keys, () => undefined, matcher, reporter);
  const strangers = keys.filter((_, i) => found[i] === undefined);
  const passes = passesOver(strangers, found, matcher.labels, reporter);
  const spelt = new Map<Label, unknown>();
  keys.forEach((key, i) => {
    const label = found[i] ?? key;
    if (spelt.has(label) && spelt.get(label) !== weights[key])
      throw reporter.fault(`${show(label)} has two weights`, undefined, "invalid-weight", label);
    if (!passes || found[i] !== undefined) spelt.set(label, weights[key]);
  });
  return Object.fromEntries(spelt) as Weights;
}

export function withWeightsFrom(input: FileContents, given: Problem, first: ReadOptions): Problem {
  if (given.type === "qubo") throw new CoverpackError("invalid-option", "a qubo takes no file of weights");
  const { weightsFile: file = "the weights", encoding, decimal, weightColumn, onWarning } = first;
  const { defaultWeight = given.defaultWeight } = first;
  const options = { type: given.type, file, encoding, decimal, weightColumn, defaultWeight, onWarning };
  const text = textOf(input, options);
  const problem = withoutWeights(given) as typeof given;
  const matcher = new LabelMatcher(modelOf(problem).variables);
  const weights = /^\s*(\{\s*["}]|\[\s*[-\d\]])/.test(text)
    ? fromJson(readJson(text, file), matcher, new Reporter(options))
    : fromTable(sideSheet(text, options, matcher), matcher);
  const weighted = { ...problem, weights, ...(defaultWeight !== undefined && { defaultWeight }) };
  inFile({ file }, () => lenientModelOf(weighted));
  return weighted;
}
