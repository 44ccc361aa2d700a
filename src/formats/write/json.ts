// A problem as JSON, in pieces, so that a large one need not fit in a string.

import type { Labels } from "../../problems/labels.ts";
import { coveredOf, type Limits, limitsOf, type Model } from "../../problems/model.ts";
import { PROBLEM_VERSION } from "../../problems/read.ts";
import { invalidOption } from "../../support/errors.ts";
import { jsonOf, labelsFor } from "./labelled.ts";
import { listAt, membersOf } from "./lists.ts";
import { needsFields } from "./needs.ts";
import { isWeighted, type Text } from "./numbered.ts";

function* jsonList(count: number, item: (index: number) => string, [open, close]: string = "[]"): Text {
  yield open;
  for (let i = 0; i < count; i++) yield i > 0 ? `,${item(i)}` : item(i);
  yield close;
}

/** `keys` has each variable as the key of an object. */
function jsonRow(model: Limits, variables: Labels, row: number, keys: readonly string[]): string {
  const [start, end] = model.offsets.subarray(row, row + 2);
  const columns = Array.from(model.columns.subarray(start, end));
  const coefficients = model.coefficients.subarray(start, end);
  const sum = coefficients.every((coefficient) => coefficient === 1)
    ? `"labels":${jsonOf(columns.map((column) => variables.at(column)))}`
    : `"terms":{${columns.map((column, i) => `${keys[column]}:${coefficients[i]}`).join()}}`;
  const [lower, upper] = [model.lower[row], model.upper[row]];
  // A constraint needs a bound, though an infinite one is written as null.
  const atMost = upper < Infinity || lower === -Infinity ? upper : undefined;
  const bounds = lower === upper ? { exactly: lower } : { atLeast: lower > -Infinity ? lower : undefined, atMost };
  return `{${sum},${jsonOf({ ...bounds, name: model.names[row] }).slice(1)}`;
}

/** A problem of version 1. Labels that are a run of numbers are written as indices. */
export function* json(model: Model): Text {
  const { variables, weights } = model;
  const firstIndex = variables.first ?? (model.shape === "sets" ? (model.sets.first ?? model.elements.first) : 0) ?? 0;
  const name = (labels: Labels, index: number): string => jsonOf(labels.at(index));
  const declare = (labels: Labels): Text =>
    labels.first === firstIndex ? [String(labels.count)] : jsonList(labels.count, (i) => name(labels, i));
  const byLabel = (labels: Labels, value: (index: number) => string): Text => {
    if (labels.first === firstIndex) return jsonList(labels.count, value);
    const keys = labelsFor("an object in json", labels, () => false);
    return jsonList(labels.count, (i) => `${jsonOf(String(keys[i]))}:${value(i)}`, "{}");
  };
  const fields: Record<string, Text> = {};
  if (model.type === "pseudo-boolean") {
    fields.sense = [model.sense > 0 ? '"minimize"' : '"maximize"'];
    if (model.offset !== 0) fields.offset = [String(model.offset)];
  }
  if (model.shape !== "graph" && model.shape !== "sets") fields.variables = declare(variables);
  if (model.shape === "graph") {
    const end = (i: number): string => name(variables, model.ends[i] - model.base);
    if (model.isDirected) fields.directed = ["true"];
    fields.vertices = declare(variables);
    fields.edges = jsonList(model.ends.length / 2, (i) => `[${end(2 * i)},${end(2 * i + 1)}]`);
  } else if (model.shape === "sets") {
    const members = membersOf(model);
    if (model.sets.count === 2 && model.sets.find("offsets") >= 0 && model.sets.find("members") >= 0)
      throw invalidOption(`json cannot hold just the sets "offsets" and "members"`);
    fields.elements = declare(model.elements);
    fields.sets = byLabel(
      model.sets,
      (set) => `[${Array.from(listAt(members, set), (i) => name(model.elements, i - 1)).join()}]`,
    );
  } else if (model.shape === "qubo") {
    const { ends, products } = model;
    fields.quadratic = jsonList(
      products.length,
      (i) => `[${name(variables, ends[2 * i])},${name(variables, ends[2 * i + 1])},${products[i]}]`,
    );
  } else if (model.shape === "clauses") {
    const { literals } = model;
    const kind = (i: number): string =>
      literals[i + 1] & 1 ? "not-both" : literals[i] & 1 ? "implies" : "at-least-one";
    fields.constraints = jsonList(
      literals.length / 2,
      (i) => `["${kind(2 * i)}",${name(variables, literals[2 * i] >> 1)},${name(variables, literals[2 * i + 1] >> 1)}]`,
    );
  }
  const rows = limitsOf(model);
  const rowCount = rows ? rows.lower.length - Number(rows.budget !== undefined) : 0;
  if (rows && (rowCount > 0 || rows === model)) {
    const keys = labelsFor("an object in json", variables, () => false).map((label) => jsonOf(String(label)));
    fields.constraints = jsonList(rowCount, (row) => jsonRow(rows, variables, row, keys));
  }
  for (const [field, at] of needsFields(model)) fields[field] = byLabel(coveredOf(model), at);
  if (model.needs?.coverage !== undefined) fields.coverage = [String(model.needs.coverage)];
  if (rows?.budget !== undefined) fields.budget = [jsonOf(rows.budget)];
  if (model.shape === "qubo" || isWeighted(model))
    fields[model.shape === "qubo" ? "linear" : "weights"] = byLabel(variables, (i) => String(weights[i]));
  yield `{"version":${PROBLEM_VERSION},"type":"${model.type}"${firstIndex ? `,"firstIndex":${firstIndex}` : ""}`;
  for (const [field, text] of Object.entries(fields)) {
    yield `,"${field}":`;
    yield* text;
  }
  yield "}\n";
}
