// The checker. It reads the caller's data as given, and shares nothing with the solver.

import { finishNow, type Steps } from "../support/steps.ts";
import { checkNeeds } from "./check-needs.ts";
import { checkRows } from "./check-rows.ts";
import { countsOf } from "./counts.ts";
import { Findings, type Violation } from "./findings.ts";
import type { Label } from "./forms.ts";
import type { GraphModel, Model, SetsModel, State } from "./model.ts";
import { definitionOf } from "./table.ts";
import { Total } from "./total.ts";

export interface Verification<Covered extends Label = Label> {
  readonly feasible: boolean;
  /** The objective of the selection, feasible or not. */
  readonly objective: number;
  /** Every element left out (for a hitting set, every set; for a dominating set, every vertex). */
  readonly uncovered: Covered[];
  /** The broken constraints: the first 100, or `maxViolations`. */
  readonly violations: Violation[];
}

const DEFAULT_MOST = 100;

/** `known` are the state's counts, for a caller who has them already. */
export function objectiveOf(model: Model, state: State, known?: Int32Array): number {
  const { needs, countsValue = false } = model;
  const total = new Total(model.offset);
  if (!countsValue) total.addAll(model.weights, state);
  if (needs && !needs.isPlain) {
    const { demands, penalties } = needs;
    const counts = known ?? finishNow(countsOf(model as GraphModel | SetsModel, state));
    // In max-coverage the penalties are the values, and those of the elements that are not short count.
    for (let i = 0; i < counts.length; i++)
      if (counts[i] < demands[i] !== countsValue && penalties[i] < Infinity) total.add(penalties[i]);
  }
  definitionOf(model.type).addTerms?.(model, state, total);
  return total.value;
}

export function* check(model: Model, state: State, most = DEFAULT_MOST): Steps<Verification> {
  const findings = new Findings(most);
  const counts = model.needs?.isPlain === false ? yield* countsOf(model as SetsModel | GraphModel, state) : undefined;
  if (model.needs && counts) checkNeeds(model, model.needs, state, counts, findings);
  else yield* definitionOf(model.type).check?.(model, state, findings) ?? [];
  if (model.limits) yield* checkRows(model.limits, model, state, findings);
  const violations = [...findings.violations.values()];
  return {
    feasible: violations.length === 0,
    objective: objectiveOf(model, state, counts),
    uncovered: findings.uncovered,
    violations,
  };
}
