import { spend } from "../../base/runtime/clock";
import { IndexSet } from "../../base/structures/index-set";
import { Relaxation } from "./relaxation";
import { SparseVector } from "./sparse-vector";

/** Multiplies a row of the inverse by the matrix, slacks included: by its columns or its rows, whichever has less to do. */
export function computePivotRow(lp: Relaxation, movable: IndexSet, ray: SparseVector, pivotRow: SparseVector): void {
  pivotRow.clear();
  let entries = 0;
  for (let k = 0; k < ray.count; k++) {
    const row = ray.places[k];
    entries += lp.rows.size(row);
    pivotRow.put(lp.size + row, ray.values[row]);
  }
  const movableEntries = f64(movable.size) * (f64(lp.rows.entries) / f64(lp.size) + 3);
  if (movableEntries < 1.5 * entries) byColumns(lp, movable, ray, pivotRow);
  else byRows(lp, entries, ray, pivotRow);
}

function byColumns(lp: Relaxation, movable: IndexSet, ray: SparseVector, pivotRow: SparseVector): void {
  let ticks = 0;
  for (let k = 0; k < movable.size; k++) {
    const variable = movable.items[k];
    if (lp.moves[variable] == 0) continue;
    const sum = lp.columns.dot(variable, ray.values);
    if (sum != 0) pivotRow.put(variable, sum);
    ticks += 5 + lp.columns.size(variable);
  }
  spend(ticks);
}

function byRows(lp: Relaxation, entries: i32, ray: SparseVector, pivotRow: SparseVector): void {
  const rows = lp.rows;
  const sums = pivotRow.values;
  const items = rows.items;
  const values = rows.values;
  // Where most variables will be touched, listing them as they come costs more than looking at all.
  const isDense = entries > lp.size;
  for (let k = 0; k < ray.count; k++) {
    const row = ray.places[k];
    const factor = ray.values[row];
    const end = rows.end(row);
    if (isDense) for (let i = rows.start(row); i < end; i++) sums[items[i]] += factor * values[i];
    else for (let i = rows.start(row); i < end; i++) pivotRow.add(items[i], factor * values[i]);
  }
  if (isDense) pivotRow.listBelow(lp.size);
  spend(isDense ? entries + lp.size : 2 * entries);
}
