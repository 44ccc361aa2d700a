import { unitBounds } from "../../base/answers/trail";
import { pace } from "../../base/runtime/clock";
import { Reals } from "../../base/structures/flat";
import { Matrix, Rows } from "../../base/structures/matrix";
import { Rule, SetSystem } from "../sets/system";

/**
 * The linear encoding: choose the variables of least cost under rows. Every coefficient and bound is a whole
 * number, and a row's magnitudes total less than 2^53, so all sums over rows are exact.
 */
@final
export class Program {
  readonly columns: Matrix;
  /** As a `Trail` has them. Only `Domain` takes others than 0 and 1. */
  readonly bounds: Reals;

  constructor(
    readonly rows: Rows,
    readonly costs: Reals,
  ) {
    const columns = new Matrix(costs.length, rows.entries);
    columns.takeTranspose(rows, costs.length);
    this.columns = columns;
    this.bounds = unitBounds(costs.length);
  }

  @inline
  get size(): i32 {
    return this.costs.length;
  }
}

export function timesSense(values: Reals, sense: f64): Reals {
  const signed = values.clone();
  for (let i = 0; i < signed.length; i++) signed[i] *= sense;
  return signed;
}

export function programOf(system: SetSystem): Program {
  const holders = system.holders;
  const rows = new Rows(holders.count, holders.entries + 1);
  for (let element = 0; element < holders.count; element++) {
    rows.pushAll(holders, element);
    rows.endRow(system.rule == Rule.Packing ? -Infinity : 1, system.rule == Rule.Cover ? Infinity : 1);
    pace(8 + 2 * holders.size(element));
  }
  return new Program(rows, timesSense(system.weights, system.sense));
}

/** The cover, packing or partition that a presolved program is, if it is one. */
export function systemOf(program: Program): SetSystem | null {
  const rows = program.rows;
  if (rows.count == 0) return null;
  const lower = rows.lower[0];
  const upper = rows.upper[0];
  if ((lower != 1 && lower != -Infinity) || (upper != 1 && upper != Infinity)) return null;
  for (let row = 0; row < rows.count; row++) if (rows.lower[row] != lower || rows.upper[row] != upper) return null;
  for (let i = 0; i < rows.entries; i++) if (rows.values[i] != 1) return null;
  const rule = upper != 1 ? Rule.Cover : lower != 1 ? Rule.Packing : Rule.Partition;
  const weights = timesSense(program.costs, rule == Rule.Packing ? -1 : 1);
  for (let i = 0; rule != Rule.Partition && i < weights.length; i++) if (weights[i] <= 0) return null;
  return new SetSystem(rule, program.columns, rows, weights);
}
