// Any problem as a plain 0/1 linear program, for the formats of other solvers.

import { type GraphModel, type Model, type QuboModel, type Rows, termsOf } from "../../problems/model.ts";
import { asLinear, linearised } from "../../problems/rows.ts";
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

/** A product needs to be held only from the side to which its weight pushes it. */
function quboRows(model: QuboModel): Iterable<Row> {
  return linearRows(linearised(model), (row) => model.products[Math.floor(row / 3)] > 0 === (row % 3 === 0));
}

/** A range is two rows, as readers disagree on every other way to write one. */
function* linearRows(model: Rows, isNeeded?: (row: number) => boolean): Iterable<Row> {
  for (const [row, lower] of model.lower.entries()) {
    if (isNeeded?.(row) === false) continue;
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
  if (model.shape === "sets") yield* needsRows(model, transpose(pickedColumns(model)));
  else if (model.shape === "graph") yield* model.needs ? needsRows(model, dominatorsOf(model)) : graphRows(model);
  else if (model.shape === "qubo") yield* quboRows(model);
  else yield* linearRows(model.shape === "clauses" ? asLinear(model) : model);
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
  const [own, others] = termsOf(model);
  const costs = [
    ...own,
    ...(model.shape === "qubo" ? others : flaggedElements(model).map((element) => others[element])),
  ];
  return costs.length > 0 ? costs : [0];
}

/** x1 is the first label, and y1 a qubo's first product or the first element that may fall short. */
export function nameOf({ weights }: Model, column: number): string {
  return weights.length > 0 && column > weights.length ? `y${column - weights.length}` : `x${column}`;
}
