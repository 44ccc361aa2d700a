// The formats that keep labels.

import { coveredOf } from "../../problems/model.ts";
import { needsFields } from "./needs.ts";
import { csvFormatValue } from "d3-dsv";
import { CoverpackError, printable, show } from "../../support/errors.ts";
import type { Labels } from "../../problems/labels.ts";
import type { GraphModel, Limits, Model, SetsModel } from "../../problems/model.ts";
import { PROBLEM_VERSION } from "../../problems/read.ts";
import type { Label } from "../../problems/types.ts";
import { FORMULA } from "../tables/sheet.ts";
import { respellings } from "../text/labels.ts";
import { edgeCountOf, edgesOf, listAt, membersOf, neighboursOf } from "./lists.ts";
import { isWeighted, type Text } from "./numbered.ts";

/** An apostrophe keeps what looks like a formula as text in a spreadsheet. The reader takes it off. */
export function csvLine(...cells: Label[]): string {
  const guarded = cells.map((cell) => (typeof cell === "string" && FORMULA.test(cell) ? `'${cell}` : String(cell)));
  // Some spreadsheets split at these, which would start a new cell.
  return `${guarded.map((cell) => (/[;\t]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : csvFormatValue(cell))).join()}\n`;
}

export function jsonOf(value: unknown): string {
  return printable(JSON.stringify(value));
}

/** Every label, or an error for the first that would not be read back as itself. */
export function labelsFor(format: string, labels: Labels, isLost: (text: string) => boolean): Label[] {
  return labels.all().map((label) => {
    const hasTwin = typeof label === "number" && labels.exactIndex(String(label)) >= 0;
    if (!hasTwin && !isLost(String(label))) return label;
    const message = `${format} cannot hold the label ${show(label)}${hasTwin ? ` beside "${label}"` : ""}`;
    throw new CoverpackError("invalid-option", message, { label });
  });
}

/** Like `labelsFor`, for a format whose reader takes two spellings of a label as one. */
function distinctLabelsFor(format: string, labels: Labels, isLost: (text: string) => boolean): Label[] {
  const respelt = respellings(() => labels.all().map(String));
  return labelsFor(format, labels, (text) => isLost(text) || respelt.has(text));
}

const isLostInCsv = (text: string): boolean => text === "" || text !== text.trim() || text.includes("\0");

function* graphCsv(model: GraphModel): Text {
  const labels = distinctLabelsFor("csv", model.variables, isLostInCsv);
  const neighbours = neighboursOf(model);
  const hasWeights = isWeighted(model);
  yield hasWeights ? "source,target,weight\n" : "source,target\n";
  for (const [u, v] of edgesOf(neighbours)) yield csvLine(labels[u - 1], labels[v - 1], ...(hasWeights ? [""] : []));
  for (const [v, label] of labels.entries()) {
    if (hasWeights) yield csvLine(label, "", model.weights[v]);
    else if (listAt(neighbours, v).length === 0) yield csvLine(label, "");
  }
}

function* setsCsv(model: SetsModel): Text {
  const [sets, elements] = [model.sets, model.elements].map((labels) => distinctLabelsFor("csv", labels, isLostInCsv));
  const members = membersOf(model);
  const hasWeights = isWeighted(model);
  const line = (set: number, element: number): string => {
    const weight = model.weights[model.type === "hitting-set" ? element : set] ?? "";
    return csvLine(sets[set] ?? "", elements[element] ?? "", ...(hasWeights ? [weight] : []));
  };
  yield hasWeights ? "set,element,weight\n" : "set,element\n";
  for (let set = 0; set < sets.length; set++) {
    if (listAt(members, set).length === 0) yield line(set, -1);
    for (const element of listAt(members, set)) yield line(set, element - 1);
  }
  const isHeld = new Uint8Array(elements.length + 1);
  for (const element of members.members) isHeld[element] = 1;
  for (let element = 0; element < elements.length; element++) if (!isHeld[element + 1]) yield line(-1, element);
}

export function* csv(model: GraphModel | SetsModel): Text {
  let header: string | undefined;
  for (const line of model.shape === "graph" ? graphCsv(model) : setsCsv(model)) {
    if (line.toLowerCase() === header)
      throw new CoverpackError("invalid-option", `csv cannot hold a row that equals its header`);
    header ??= line;
    yield line;
  }
}

export function* edgeList(model: GraphModel): Text {
  const labels = distinctLabelsFor(
    "edge-list",
    model.variables,
    (text) => text === "" || text !== text.trim() || /["\p{Cc}\p{Zl}\p{Zp}]/u.test(text),
  );
  const words = labels.map((label) => (/^[#%/]|\s/.test(String(label)) ? `"${label}"` : label));
  const neighbours = neighboursOf(model);
  yield `# Nodes: ${labels.length} Edges: ${edgeCountOf(neighbours)}\n`;
  for (const [u, v] of edgesOf(neighbours)) yield `${words[u - 1]} ${words[v - 1]}\n`;
  for (const [v, word] of words.entries()) if (listAt(neighbours, v).length === 0) yield `${word}\n`;
}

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
  // JSON has no infinity, and a constraint needs a bound.
  const atMost = upper < Infinity ? upper : lower > -Infinity ? undefined : Number.MAX_VALUE;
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
  if (model.shape === "graph") {
    const end = (i: number): string => name(variables, model.ends[i] - model.base);
    if (model.isDirected) fields.directed = ["true"];
    fields.vertices = declare(variables);
    fields.edges = jsonList(model.ends.length / 2, (i) => `[${end(2 * i)},${end(2 * i + 1)}]`);
  } else if (model.shape === "sets") {
    const members = membersOf(model);
    if (model.sets.count === 2 && model.sets.find("offsets") >= 0 && model.sets.find("members") >= 0)
      throw new CoverpackError("invalid-option", `json cannot hold just the sets "offsets" and "members"`);
    fields.elements = declare(model.elements);
    fields.sets = byLabel(
      model.sets,
      (set) => `[${Array.from(listAt(members, set), (i) => name(model.elements, i - 1)).join()}]`,
    );
  } else if (model.shape === "qubo") {
    const { ends, products } = model;
    fields.variables = declare(variables);
    fields.quadratic = jsonList(
      products.length,
      (i) => `[${name(variables, ends[2 * i])},${name(variables, ends[2 * i + 1])},${products[i]}]`,
    );
  } else if (model.shape === "linear") {
    fields.variables = declare(variables);
  } else {
    const { literals } = model;
    const kind = (i: number): string =>
      literals[i + 1] & 1 ? "not-both" : literals[i] & 1 ? "implies" : "at-least-one";
    fields.variables = declare(variables);
    fields.constraints = jsonList(
      literals.length / 2,
      (i) => `["${kind(2 * i)}",${name(variables, literals[2 * i] >> 1)},${name(variables, literals[2 * i + 1] >> 1)}]`,
    );
  }
  const rows = model.shape === "linear" ? model : model.limits;
  const rowCount = rows ? rows.lower.length - Number(rows.budget !== undefined) : 0;
  if (rows && (rowCount > 0 || rows === model)) {
    const keys = labelsFor("an object in json", variables, () => false).map((label) => jsonOf(String(label)));
    fields.constraints = jsonList(rowCount, (row) => jsonRow(rows, variables, row, keys));
  }
  for (const [field, at] of needsFields(model)) fields[field] = byLabel(coveredOf(model), at);
  if (model.needs?.coverage !== undefined) fields.coverage = [String(model.needs.coverage)];
  if (rows?.budget !== undefined) fields.budget = [String(rows.budget)];
  if (model.shape === "qubo" || isWeighted(model))
    fields[model.shape === "qubo" ? "linear" : "weights"] = byLabel(variables, (i) => String(weights[i]));
  yield `{"version":${PROBLEM_VERSION},"type":"${model.type}"${firstIndex ? `,"firstIndex":${firstIndex}` : ""}`;
  for (const [field, text] of Object.entries(fields)) {
    yield `,"${field}":`;
    yield* text;
  }
  yield "}\n";
}
