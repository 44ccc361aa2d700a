// The checker's part for linear constraints.

import { byRows, type Steps } from "../support/steps.ts";
import { titleOf } from "./constraints.ts";
import type { Findings } from "./findings.ts";
import type { LinearModel, State } from "./model.ts";
import type { Label } from "./types.ts";

const MOST_LABELS_SHOWN = 100;

/** The variables whose change would move the sum in this direction. */
function remediesOf(model: LinearModel, row: number, state: State, direction: number): Label[] {
  const { offsets, columns, coefficients, variables } = model;
  const labels: Label[] = [];
  for (let i = offsets[row]; i < offsets[row + 1] && labels.length < MOST_LABELS_SHOWN; i++)
    if (direction * coefficients[i] * (state[columns[i]] ? -1 : 1) > 0) labels.push(variables.at(columns[i]));
  return labels;
}

export function checkRows(model: LinearModel, state: State, findings: Findings): Steps<void> {
  const { offsets, columns, coefficients, lower, upper } = model;
  return byRows(offsets, (row) => {
    if (findings.full) return;
    let [sum, error, total, least, isWhole] = [0, 0, 0, Infinity, true];
    for (let i = offsets[row]; i < offsets[row + 1]; i++) {
      const size = Math.abs(coefficients[i]);
      total += size;
      least = Math.min(least, size);
      isWhole &&= Number.isInteger(size);
      const term = coefficients[i] * state[columns[i]];
      const after = sum + term;
      const taken = after - sum;
      error += sum - (after - taken) + (term - taken);
      sum = after;
    }
    sum += error;
    const isExact = isWhole && total <= 2 ** 52;
    // The solver widens such a row by a third of this, and its rounding takes up to another third.
    const allowed = isExact ? 0 : 3 * ((offsets[row + 1] - offsets[row] + 2) * 2 ** -52 * total + 1e-9 * least);
    const isShort = lower[row] - sum > allowed;
    if (!isShort && sum - upper[row] <= allowed) return;
    const relation = lower[row] === upper[row] ? "exactly" : isShort ? "at least" : "at most";
    const bound = isShort ? lower[row] : upper[row];
    const short = Number(sum.toPrecision(15));
    findings.add(
      isShort ? "uncovered" : "conflict",
      remediesOf(model, row, state, isShort ? 1 : -1),
      `${titleOf(model.names[row], row)} sums to ${isExact || short === bound ? sum : short}, but must be ${relation} ${bound}`,
    );
  });
}
