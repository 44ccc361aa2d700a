// Any problem as a plain 0/1 linear program, for the formats of other solvers.

import type { ClausesModel, GraphModel, Model, QuboModel, Rows, SetsModel } from "../../problems/model.ts";
import { checkSize, MOST_ENTRIES } from "../../support/limits.ts";
import { type Lists, transpose } from "../contents/numbered.ts";
import { countOf, edgesOf, listAt, neighboursOf, pickedColumns } from "./lists.ts";
import { flaggedElements, needsRows } from "./needs.ts";
import { type Row, rowOf } from "./row.ts";

function* graphRows(model: GraphModel): Iterable<Row> {
  const neighbours = neighboursOf(model);
  const size = countOf(neighbours);
  if (model.type === "clique") checkSize((size * (size - 1)) / 2, MOST_ENTRIES, "pairs of vertices");
  if (model.type === "independent-set" || model.type === "vertex-cover") {
    const [relation, loop] = model.sense < 0 ? (["<=", 0] as const) : ([">=", 1] as const);
    for (const [u, v] of edgesOf(neighbours)) yield u === v ? rowOf([u], relation, loop) : rowOf([u, v], relation, 1);
    return;
  }
  for (let u = 1; u <= size; u++) {
    const around = new Set(listAt(neighbours, u - 1)).add(u);
    if (model.type === "dominating-set") yield rowOf([...around], ">=", 1);
    else for (let v = u + 1; v <= size; v++) if (!around.has(v)) yield rowOf([u, v], "<=", 1);
  }
}

function* setsRows(model: SetsModel): Iterable<Row> {
  const rows = transpose(pickedColumns(model));
  const relation = model.type === "set-packing" ? "<=" : model.type === "set-partitioning" ? "=" : ">=";
  for (let row = 0; row < countOf(rows); row++) yield rowOf([...listAt(rows, row)], relation, 1);
}

/** Not `asLinear`, which drops a variable that meets its own negation. In a file it stays, with the coefficient 0. */
function* clausesRows({ literals }: ClausesModel): Iterable<Row> {
  for (let i = 0; i < literals.length; i += 2) {
    const pair = [literals[i], literals[i + 1]];
    const [a, b] = pair.map((literal) => (literal >> 1) + 1);
    const [signA, signB] = pair.map((literal) => 2 * (literal & 1) - 1);
    const bound = (signA + signB) / 2;
    yield a === b ? rowOf([a], "<=", bound, [signA + signB]) : rowOf([a, b], "<=", bound, [signA, signB]);
  }
}

/** Each product is a variable of its own, held from the side to which its weight pushes it. */
function* quboRows({ ends, products, weights }: QuboModel): Iterable<Row> {
  for (const [i, weight] of products.entries()) {
    const [a, b, product] = [ends[2 * i] + 1, ends[2 * i + 1] + 1, weights.length + i + 1];
    if (weight > 0) yield rowOf([a, b, product], "<=", 1, [1, 1, -1]);
    else for (const factor of [a, b]) yield rowOf([product, factor], "<=", 0, [1, -1]);
  }
}

/** A range is two rows, as readers disagree on every other way to write one. */
function* linearRows(model: Rows): Iterable<Row> {
  for (const [row, lower] of model.lower.entries()) {
    const [start, end] = model.offsets.subarray(row, row + 2);
    const columns = Array.from(model.columns.subarray(start, end), (column) => column + 1);
    const coefficients = Array.from(model.coefficients.subarray(start, end));
    const upper = model.upper[row];
    if (lower > -Infinity) yield rowOf(columns, lower === upper ? "=" : ">=", lower, coefficients);
    if (upper < Infinity && lower !== upper) yield rowOf(columns, "<=", upper, coefficients);
  }
}

/** Each vertex with those that dominate it. */
function dominatorsOf(model: GraphModel): Lists {
  const loops = Int32Array.from({ length: 2 * model.variables.count }, (_, i) => (i >> 1) + model.base);
  const ends = new Int32Array(model.ends.length + loops.length);
  ends.set(model.ends);
  ends.set(loops, model.ends.length);
  return neighboursOf({ ...model, ends });
}

function* statedRows(model: Model): Iterable<Row> {
  if (model.needs)
    yield* needsRows(
      model,
      model.needs,
      model.shape === "graph" ? dominatorsOf(model) : transpose(pickedColumns(model)),
    );
  else if (model.shape === "graph") yield* graphRows(model);
  else if (model.shape === "sets") yield* setsRows(model);
  else if (model.shape === "clauses") yield* clausesRows(model);
  else yield* model.shape === "qubo" ? quboRows(model) : linearRows(model);
  if (model.limits) yield* linearRows(model.limits);
}

/** A problem with no rows gets one that always holds, as GLPK needs it. */
export function* rowsOf(model: Model): Iterable<Row> {
  let row: Row | undefined;
  for (row of statedRows(model)) yield row;
  if (!row) yield rowOf([], ">=", 0);
}

/** Each column's weight. A problem with no variables gets one, as the formats need it. */
export function costsOf(model: Model): number[] {
  const costs = [
    ...(model.type === "max-coverage" ? model.weights.map(() => 0) : model.weights),
    ...(model.shape === "qubo"
      ? model.products
      : flaggedElements(model).map((element) => model.needs?.penalties[element] ?? 0)),
  ];
  return costs.length > 0 ? costs : [0];
}

/** x1 is the first label, and y1 a qubo's first product or the first element that may fall short. */
export function nameOf({ weights }: Model, column: number): string {
  return weights.length > 0 && column > weights.length ? `y${column - weights.length}` : `x${column}`;
}
