// The formats that number their labels from 1, in the model's order.

import type { GraphModel, Model, SetsModel } from "../../problems/model.ts";
import { invalidOption, show } from "../../support/errors.ts";
import { type Lists, transpose } from "../contents/numbered.ts";
import { countOf, edgeCountOf, edgesOf, listAt, membersOf, neighboursOf, pickedColumns } from "./lists.ts";

export type Text = Iterable<string>;

export function isWeighted({ weights }: Model): boolean {
  return weights.some((weight) => weight !== 1);
}

function* lines(lists: Lists, lead: (list: Int32Array, index: number) => (number | string)[] = () => []): Text {
  for (let i = 0; i < countOf(lists); i++) yield `${[...lead(listAt(lists, i), i), ...listAt(lists, i)].join(" ")}\n`;
}

function* dimacsPreamble(model: GraphModel, neighbours: Lists): Text {
  yield `p edge ${model.variables.count} ${edgeCountOf(neighbours)}\n`;
  if (isWeighted(model)) for (const [v, weight] of model.weights.entries()) yield `n ${v + 1} ${weight}\n`;
}

export function* dimacs(model: GraphModel): Text {
  const neighbours = neighboursOf(model);
  yield* dimacsPreamble(model, neighbours);
  for (const [u, v] of edgesOf(neighbours)) yield `e ${u} ${v}\n`;
}

export function* dimacsBinary(model: GraphModel): Iterable<string | Uint8Array> {
  const neighbours = neighboursOf(model);
  const preamble = [...dimacsPreamble(model, neighbours)].join("");
  yield `${preamble.length}\n${preamble}`;
  for (let row = 0; row < model.variables.count; row++) {
    const bits = new Uint8Array((row >> 3) + 1);
    for (const v of listAt(neighbours, row)) if (v - 1 <= row) bits[(v - 1) >> 3] |= 0x80 >> ((v - 1) & 7);
    yield bits;
  }
}

/** The tools of METIS count in 32 bits. */
function checkForMetis({ variables, weights }: GraphModel, neighbours: Lists): void {
  const refuse = (vertex: number, what: string, advice: string): never => {
    const label = variables.at(vertex);
    throw invalidOption(`metis cannot hold the ${what} of vertex ${show(label)}${advice}`, label);
  };
  let total = 0;
  for (const [vertex, weight] of weights.entries()) {
    if (!Number.isInteger(weight) || weight < 0 || (total += weight) >= 2 ** 31)
      refuse(
        vertex,
        `weight ${weight}`,
        ": its weights are whole, not negative, and total less than 2^31; dimacs takes any",
      );
    if (listAt(neighbours, vertex).includes(vertex + 1))
      refuse(vertex, "self-loop", "; --no-loops drops it, and dimacs keeps it");
  }
}

export function* metis(model: GraphModel): Text {
  const neighbours = neighboursOf(model);
  const hasWeights = isWeighted(model);
  checkForMetis(model, neighbours);
  yield `${model.variables.count} ${edgeCountOf(neighbours)}${hasWeights ? " 10" : ""}\n`;
  yield* lines(neighbours, (_, v) => (hasWeights ? [model.weights[v]] : []));
}

export function* paceGraph(model: GraphModel): Text {
  const neighbours = neighboursOf(model);
  yield `p ${model.type === "dominating-set" ? "ds" : "td"} ${model.variables.count} ${edgeCountOf(neighbours)}\n`;
  for (const [u, v] of edgesOf(neighbours)) yield `${u} ${v}\n`;
}

function checkSizes(lists: Lists, accepts: (size: number) => boolean, message: string): void {
  for (let i = 0; i < countOf(lists); i++) if (!accepts(listAt(lists, i).length)) throw invalidOption(message);
}

export function* paceHypergraph(model: SetsModel): Text {
  const sets = membersOf(model);
  checkSizes(sets, (size) => size > 0, "pace-hypergraph cannot hold an empty set");
  yield `p hs ${sets.universe} ${countOf(sets)}\n`;
  yield* lines(sets);
}

export function* orlibRows(model: SetsModel): Text {
  const rows = transpose(pickedColumns(model));
  yield `${countOf(rows)} ${rows.universe}\n${model.weights.join(" ")}\n`;
  yield* lines(rows, (row) => [row.length]);
}

export function* orlibColumns(model: SetsModel): Text {
  const columns = pickedColumns(model);
  yield `${columns.universe} ${countOf(columns)}\n`;
  yield* lines(columns, (column, i) => [model.weights[i], column.length]);
}

export function* steiner(model: SetsModel): Text {
  const rows = transpose(pickedColumns(model));
  checkSizes(rows, (size) => size === 3, "steiner holds only problems with three choices for each thing to cover");
  yield `${rows.universe} ${countOf(rows)}\n`;
  yield* lines(rows);
}

export function* matrixMarket(model: GraphModel | SetsModel): Text {
  yield `%%MatrixMarket matrix coordinate pattern ${model.shape === "graph" ? "symmetric" : "general"}\n`;
  if (model.shape === "graph") {
    const neighbours = neighboursOf(model);
    yield `${neighbours.universe} ${neighbours.universe} ${edgeCountOf(neighbours)}\n`;
    for (const [u, v] of edgesOf(neighbours)) yield `${v} ${u}\n`;
    return;
  }
  const columns = pickedColumns(model);
  yield `${columns.universe} ${countOf(columns)} ${columns.members.length}\n`;
  for (let column = 0; column < countOf(columns); column++)
    for (const row of listAt(columns, column)) yield `${row} ${column + 1}\n`;
}
