// Labels as text, and the tables that keep them.

import { csvFormatValue } from "d3-dsv";
import type { Labels } from "../../problems/labels.ts";
import type { GraphModel, SetsModel } from "../../problems/model.ts";
import type { Label } from "../../problems/types.ts";
import { invalidOption, printable, show } from "../../support/errors.ts";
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
    throw invalidOption(message, label);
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
    const weight = model.weights[model.picksElements ? element : set] ?? "";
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
    if (line.toLowerCase() === header) throw invalidOption(`csv cannot hold a row that equals its header`);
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
