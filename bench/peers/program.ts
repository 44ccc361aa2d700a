import { wholeRows } from "../../src/kernel/whole-rows.ts";
import { indexedEnds, type Model, type Rows, type Sense } from "../../src/problems/model.ts";
import { finishNow } from "../../src/support/steps.ts";
import { constraintRows } from "./views.ts";

export type Relation = "<=" | ">=" | "=";

export interface Sum {
  readonly columns: readonly number[];
  readonly coefficients: readonly number[];
  readonly relation: Relation;
  readonly bound: number;
}

/** A 0/1 program for a general solver. Its first variables are the model's, in order. */
export interface Program {
  readonly sense: Sense;
  readonly weights: ArrayLike<number>;
  /** The variables of each row, whose sum stands in `relation` to 1. */
  readonly rows: readonly (readonly number[])[];
  readonly relation: Relation;
  /** Any other rows. */
  readonly sums?: readonly Sum[];
  readonly fixed?: ReadonlyMap<number, 0 | 1>;
}

function fixedByLoops(model: Model): Map<number, 0 | 1> {
  const fixed = new Map<number, 0 | 1>();
  if (model.shape === "graph" && (model.type === "vertex-cover" || model.type === "independent-set")) {
    const ends = indexedEnds(model);
    for (let i = 0; i < ends.length; i += 2) if (ends[i] === ends[i + 1]) fixed.set(ends[i], model.sense < 0 ? 0 : 1);
  }
  return fixed;
}

/** A row with two different bounds gives two sums. */
export function rowsOf({ offsets, columns, coefficients, lower, upper }: Rows): Sum[] {
  return [...lower.keys()].flatMap((row) => {
    const [start, end] = [offsets[row], offsets[row + 1]];
    const terms = { columns: [...columns.subarray(start, end)], coefficients: [...coefficients.subarray(start, end)] };
    const sides: [Relation, number][] =
      lower[row] === upper[row]
        ? [["=", lower[row]]]
        : [
            [">=", lower[row]],
            ["<=", upper[row]],
          ];
    return sides
      .filter(([, bound]) => Number.isFinite(bound))
      .map(([relation, bound]) => ({ ...terms, relation, bound }));
  });
}

/** A row for each edge or element. A linear program's rows are scaled to whole numbers, which CP-SAT needs. */
export function plainProgram(model: Model): Program {
  const { sense, weights, type } = model;
  if (model.shape === "linear")
    return { sense, weights, rows: [], relation: "=", sums: rowsOf(finishNow(wholeRows(model))) };
  const relation = type === "set-partitioning" ? "=" : sense < 0 ? "<=" : ">=";
  return { sense, weights, rows: constraintRows(model), relation, fixed: fixedByLoops(model) };
}
