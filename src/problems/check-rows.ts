// The checker's part for linear constraints.

import { byRows, type Steps } from "../support/steps.ts";
import { titleOf } from "./constraints.ts";
import { leastSum } from "./decimal-rows.ts";
import type { Findings } from "./findings.ts";
import type { Label } from "./forms.ts";
import type { Labels } from "./labels.ts";
import type { Limits, Model, Rows, State } from "./model.ts";
import { roundingOf } from "./row-rounding.ts";
import { Total, totalOf } from "./total.ts";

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
  readonly isShort: boolean;
  readonly isOver: boolean;
}

export function judge(rows: Rows, row: number, state: State): Judgement {
  const { offsets, columns, lower, upper } = rows;
  const { terms, start, end, decimal, rounding, tolerance } = roundingOf(rows, row);
  const total = new Total();
  for (let i = start; i < end; i++)
    if (state[columns[offsets[row] + i - start]]) total.add(decimal ? Math.round(terms[i] * decimal) : terms[i]);
  const sum = total.value;
  if (decimal)
    return {
      isShort: sum < leastSum(lower[row], decimal, rounding),
      isOver: -sum < leastSum(-upper[row], decimal, rounding),
    };
  // The solver widens such a row by a third of this, and its rounding takes up to another third.
  const allowed = 3 * tolerance;
  return { isShort: lower[row] - sum > allowed, isOver: sum - upper[row] > allowed };
}

/** The row's sum for a message: without the rounding in its last digits, unless only those miss the bound. */
function shownSum({ offsets, columns, coefficients }: Rows, row: number, state: State, bound: number): number {
  const total = new Total();
  for (let i = offsets[row]; i < offsets[row + 1]; i++) if (state[columns[i]]) total.add(coefficients[i]);
  const short = Number(total.value.toPrecision(15));
  return short === bound || Number.isSafeInteger(total.value) ? total.value : short;
}

export function checkRows(rows: Limits, { variables, weights }: Model, state: State, findings: Findings): Steps<void> {
  const { offsets, lower, upper } = rows;
  return byRows(offsets, (row) => {
    if (findings.full) return;
    const { isShort, isOver } = judge(rows, row, state);
    if (!isShort && !isOver) return;
    const relation = lower[row] === upper[row] ? "exactly" : isShort ? "at least" : "at most";
    const bound = isShort ? lower[row] : upper[row];
    findings.add(
      isShort ? "uncovered" : "conflict",
      remediesOf(rows, variables, row, state, isShort ? 1 : -1),
      rows.budget !== undefined && row === lower.length - 1
        ? `what is picked weighs ${totalOf(weights, state)}, but the budget is ${bound}`
        : `${titleOf(rows.names[row], row)} sums to ${shownSum(rows, row, state, bound)}, but must be ${relation} ${bound}`,
    );
  });
}
