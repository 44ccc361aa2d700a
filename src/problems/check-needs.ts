// The checker's part for demands, capacities and coverage.

import { show } from "../support/errors.ts";
import { newBytes } from "../support/small-arrays.ts";
import { judge } from "./check-rows.ts";
import type { Findings } from "./findings.ts";
import type { Label } from "./forms.ts";
import { coveredOf, type Model, type Needs, type SetsModel, type State } from "./model.ts";
import { coverageRow } from "./rows.ts";
import { totalOf } from "./total.ts";

/** Only a set has a capacity to overfill. */
function pickedHolders({ offsets, members, base, variables }: SetsModel, state: State, element: number): Label[] {
  const holds = (set: number): boolean => members.subarray(offsets[set], offsets[set + 1]).includes(element + base);
  return variables.flagged(state.map((isPicked, set) => isPicked && Number(holds(set))));
}

export function checkNeeds(model: Model, needs: Needs, state: State, counts: Int32Array, findings: Findings): void {
  const { demands, capacities, penalties, coverage } = needs;
  const elements = coveredOf(model);
  const isShort = newBytes(counts.length);
  for (let element = 0; element < counts.length; element++) {
    const count = counts[element];
    const isOver = count > capacities[element];
    isShort[element] = Number(count < demands[element]);
    if (findings.full || !(isOver || (isShort[element] && penalties[element] === Infinity))) continue;
    const label = elements.at(element);
    const held = `${elements.noun} ${show(label)} is held by ${count} of the picks, but`;
    if (isOver)
      findings.add(
        "conflict",
        pickedHolders(model as SetsModel, state, element),
        `${held} may be by at most ${capacities[element]}`,
      );
    else findings.add("uncovered", [label], `${held} needs ${demands[element]}`);
  }
  findings.uncovered = elements.flagged(isShort);
  if (coverage === undefined) return;
  const isMet = isShort.map((flag) => flag ^ 1);
  if (judge(coverageRow(needs), 0, isMet).isShort) {
    const message = `what is covered is worth ${totalOf(needs.values, isMet)} of ${needs.totalValue}, but coverage asks for a share of ${coverage}`;
    findings.add("uncovered", findings.uncovered.slice(0, 100), message);
  }
}
