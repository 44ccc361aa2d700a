// The checker's part for linear constraints.

import { Total, totalOf } from "./objective.ts";
import type { Labels } from "./labels.ts";
import { byRows, type Steps } from "../support/steps.ts";
import { titleOf } from "./constraints.ts";
import { decimalScale, leastSum } from "./decimal-rows.ts";
import type { Findings } from "./findings.ts";
import type { Model, Limits, Rows, State } from "./model.ts";
import { roundingOf } from "./row-rounding.ts";
import type { Label } from "./types.ts";

const MOST_LABELS_SHOWN = 100;

/** The variables whose change would move the sum in this direction. */
function remediesOf(rows: Rows, variables: Labels, row: number, state: State, direction: number): Label[] {
  const { offsets, columns, coefficients } = rows;
  const labels: Label[] = [];
  for (let i = offsets[row]; i < offsets[row + 1] && labels.length < MOST_LABELS_SHOWN; i++)
    if (direction * coefficients[i] * (state[columns[i]] ? -1 : 1) > 0) labels.push(variables.at(columns[i]));
  return labels;
}

interface Judgement {
  readonly sum: number;
  readonly isShort: boolean;
  readonly isOver: boolean;
}

export function judge({ offsets, columns, coefficients, lower, upper }: Rows, row: number, state: State): Judgement {
  const [start, end] = [offsets[row], offsets[row + 1]];
  const scale = decimalScale(coefficients, start, end);
  const total = new Total();
  for (let i = start; i < end; i++)
    if (state[columns[i]]) total.add(scale ? Math.round(coefficients[i] * scale) : coefficients[i]);
  const sum = total.value;
  const { rounding, tolerance } = roundingOf(coefficients, start, end);
  if (scale) {
    const isShort = sum < leastSum(lower[row], scale, rounding);
    return { sum: sum / scale, isShort, isOver: -sum < leastSum(-upper[row], scale, rounding) };
  }
  // The solver widens such a row by a third of this, and its rounding takes up to another third.
  const allowed = 3 * tolerance;
  const [isShort, isOver] = [lower[row] - sum > allowed, sum - upper[row] > allowed];
  if (!isShort && !isOver) return { sum, isShort, isOver };
  const short = Number(sum.toPrecision(15));
  return { sum: short === (isShort ? lower[row] : upper[row]) ? sum : short, isShort, isOver };
}

export function checkRows(rows: Limits, { variables, weights }: Model, state: State, findings: Findings): Steps<void> {
  const { offsets, lower, upper } = rows;
  return byRows(offsets, (row) => {
    if (findings.full) return;
    const { sum, isShort, isOver } = judge(rows, row, state);
    if (!isShort && !isOver) return;
    const relation = lower[row] === upper[row] ? "exactly" : isShort ? "at least" : "at most";
    const bound = isShort ? lower[row] : upper[row];
    findings.add(
      isShort ? "uncovered" : "conflict",
      remediesOf(rows, variables, row, state, isShort ? 1 : -1),
      rows.budget !== undefined && row === lower.length - 1
        ? `what is picked weighs ${totalOf(weights, state)}, but the budget is ${bound}`
        : `${titleOf(rows.names[row], row)} sums to ${sum}, but must be ${relation} ${bound}`,
    );
  });
}
