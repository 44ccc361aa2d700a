// Linear rows that are made from other things.

import { newInts, newReals } from "../support/small-arrays.ts";
import { IndexLabels } from "./labels.ts";
import type { ClausesModel, LinearModel, Needs, QuboModel, Rows } from "./model.ts";

/** A row with each variable's coefficient. */
export function oneRow(all: Float64Array, lower: number, upper: number): Rows {
  const columns = newInts(all.length);
  let count = 0;
  for (let column = 0; column < all.length; column++) if (all[column] !== 0) columns[count++] = column;
  return {
    offsets: Int32Array.of(0, count),
    columns: columns.subarray(0, count),
    coefficients: count === all.length ? all : all.filter((coefficient) => coefficient !== 0),
    lower: Float64Array.of(lower),
    upper: Float64Array.of(upper),
  };
}

/** All of these rows, in order. */
export function stacked(parts: readonly Rows[]): Rows {
  const total = (field: "columns" | "lower"): number => parts.reduce((sum, part) => sum + part[field].length, 0);
  const [count, entries] = [total("lower"), total("columns")];
  const rows = {
    offsets: newInts(count + 1),
    columns: newInts(entries),
    coefficients: newReals(entries),
    lower: newReals(count),
    upper: newReals(count),
  };
  let row = 0;
  for (const part of parts) {
    const start = rows.offsets[row];
    rows.columns.set(part.columns, start);
    rows.coefficients.set(part.coefficients, start);
    rows.lower.set(part.lower, row);
    rows.upper.set(part.upper, row);
    for (const end of part.offsets.subarray(1)) rows.offsets[++row] = start + end;
  }
  return rows;
}

/** The coverage that is asked for, as a row over the elements that meet their demand. */
export function coverageRow({ values, totalValue, coverage = 0 }: Needs): Rows {
  // All of it is a matter of counting, in which no value is too small to be seen.
  const flags = coverage === 1 && values.map(Math.sign);
  if (flags)
    return oneRow(
      flags,
      flags.reduce((count, flag) => count + flag, 0),
      Infinity,
    );
  // The product may round upwards: 0.07 of 100 must be 7.
  return oneRow(values, coverage * totalValue * (1 - 2 ** -50), Infinity);
}

/** A row for each triple: at most one of its two forbidden values holds. */
export function asLinear(model: ClausesModel): LinearModel {
  const { literals } = model;
  const count = literals.length / 2;
  const [offsets, columns, coefficients] = [newInts(count + 1), newInts(2 * count), newReals(2 * count)];
  const upper = newReals(count);
  let kept = 0;
  for (let row = 0; row < count; row++) {
    const [a, b] = [literals[2 * row], literals[2 * row + 1]];
    upper[row] = (a & 1) + (b & 1) - 1;
    for (const literal of a === b ? [a] : (a ^ b) === 1 ? [] : [a, b]) {
      columns[kept] = literal >> 1;
      coefficients[kept++] = (2 * (literal & 1) - 1) * (a === b ? 2 : 1);
    }
    offsets[row + 1] = kept;
  }
  const rows = { offsets, columns: columns.subarray(0, kept), coefficients: coefficients.subarray(0, kept), upper };
  return { ...model, shape: "linear", ...rows, lower: newReals(count).fill(-Infinity), names: [] };
}

/** Each product is a variable after the others. Of its three rows, the first holds it up and the other two hold it down. */
export function linearised({ ends, products, weights: own }: QuboModel): LinearModel {
  const [count, size] = [products.length, own.length];
  const [offsets, columns, coefficients] = [newInts(3 * count + 1), newInts(7 * count), newReals(7 * count)];
  const [lower, upper] = [newReals(3 * count).fill(-Infinity), newReals(3 * count)];
  for (let i = 0; i < count; i++) {
    const [a, b, product] = [ends[2 * i], ends[2 * i + 1], size + i];
    offsets.set([7 * i + 3, 7 * i + 5, 7 * i + 7], 3 * i + 1);
    columns.set([a, b, product, product, a, product, b], 7 * i);
    coefficients.set([1, 1, -1, 1, -1, 1, -1], 7 * i);
    upper[3 * i] = 1;
  }
  const weights = newReals(size + count);
  weights.set(own);
  weights.set(products, size);
  const variables = new IndexLabels("variable", 0, weights.length);
  const rows = { offsets, columns, coefficients, lower, upper, names: [] };
  return { shape: "linear", type: "pseudo-boolean", sense: 1, variables, weights, offset: 0, ...rows };
}
