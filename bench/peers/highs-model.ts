import type { ModelData } from "highs";
import type { Model } from "../../src/problems/model.ts";
import { plainProgram, type Program } from "./program.ts";

const INTEGER = 1;

/** The program, with its objective turned into a cost. */
export function highsData({ sense, weights, rows, relation, fixed }: Program): ModelData {
  const numCols = weights.length;
  const numRows = rows.length;
  const starts = new Int32Array(numRows + 1);
  rows.forEach((row, i) => (starts[i + 1] = starts[i] + row.length));
  const indices = Int32Array.from(rows.flat());
  const colLower = new Float64Array(numCols);
  const colUpper = new Float64Array(numCols).fill(1);
  fixed?.forEach((value, column) => (colLower[column] = colUpper[column] = value));
  return {
    numCols,
    numRows,
    colCost: Float64Array.from(weights, (weight) => sense * weight),
    colLower,
    colUpper,
    rowLower: new Float64Array(numRows).fill(relation === "<=" ? -Infinity : 1),
    rowUpper: new Float64Array(numRows).fill(relation === ">=" ? Infinity : 1),
    matrix: { format: "csr", numRows, numCols, starts, indices, values: new Float64Array(indices.length).fill(1) },
    integrality: new Int32Array(numCols).fill(INTEGER),
  };
}

/** The plain 0/1 model. */
export function highsModel(model: Model): ModelData {
  return highsData(plainProgram(model));
}
