import type { ModelData } from "highs";
import { indexedEnds, type Model } from "../../src/problems/model.ts";
import { constraintRows } from "./views.ts";

const INTEGER = 1;

/** The plain 0/1 model, with its objective turned into a cost. */
export function highsModel(model: Model): ModelData {
  const rows = constraintRows(model);
  const numCols = model.variables.count;
  const numRows = rows.length;
  const starts = new Int32Array(numRows + 1);
  rows.forEach((row, i) => (starts[i + 1] = starts[i] + row.length));
  const indices = Int32Array.from(rows.flat());
  const isPacking = model.sense < 0;
  const colLower = new Float64Array(numCols);
  const colUpper = new Float64Array(numCols).fill(1);
  if (model.type === "vertex-cover" || model.type === "independent-set") {
    const ends = indexedEnds(model);
    for (let i = 0; i < ends.length; i += 2) {
      if (ends[i] === ends[i + 1]) (isPacking ? colUpper : colLower)[ends[i]] = isPacking ? 0 : 1;
    }
  }
  return {
    numCols,
    numRows,
    colCost: model.weights.map((weight) => model.sense * weight),
    colLower,
    colUpper,
    rowLower: new Float64Array(numRows).fill(isPacking ? -Infinity : 1),
    rowUpper: new Float64Array(numRows).fill(isPacking || model.type === "set-partitioning" ? 1 : Infinity),
    matrix: { format: "csr", numRows, numCols, starts, indices, values: new Float64Array(indices.length).fill(1) },
    integrality: new Int32Array(numCols).fill(INTEGER),
  };
}
