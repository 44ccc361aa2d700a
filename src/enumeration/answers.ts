// Answers as the kernel lists them, and as the caller gets them.

import type { Picks } from "../kernel/listing.ts";
import { check } from "../problems/check.ts";
import { entriesOf, type Model, offsetOf, type State } from "../problems/model.ts";
import { Total, totalOf } from "../problems/total.ts";
import type { Label } from "../problems/types.ts";
import { failedCheck, gapOf } from "../solving/outcome.ts";
import type { Solved } from "../solving/types.ts";
import { newBytes, newReals } from "../support/small-arrays.ts";
import { finishNow } from "../support/steps.ts";
import type { Task } from "./task.ts";

/** On a larger problem a check takes far longer than finding an answer, so only a sample is checked. */
const MOST_ENTRIES_CHECKED = 1000;
/** Objectives this close (relatively) are equal but for rounding. */
const TIE = 1e-12;

export interface Answer {
  /** In rising order. */
  readonly picks: Picks;
  readonly objective: number;
  /** The objective times the sense, so that lower is better. */
  readonly rank: number;
  readonly cost: number;
  readonly uncovered: Label[];
}

export function stateOf({ variables }: Model, picks: Picks, state = newBytes(variables.count)): State {
  for (let i = 0; i < picks.length; i++) state[picks[i]] = 1;
  return state;
}

/** Best first, and then in the order of their picks. */
export function compare(a: Answer, b: Answer): number {
  if (a.rank !== b.rank) return a.rank - b.rank;
  const shared = Math.min(a.picks.length, b.picks.length);
  for (let i = 0; i < shared; i++) if (a.picks[i] !== b.picks[i]) return a.picks[i] - b.picks[i];
  return a.picks.length - b.picks.length;
}

export function distance(a: Picks, b: Picks): number {
  let common = 0;
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    const difference = a[i] - b[j];
    common += Number(difference === 0);
    if (difference <= 0) i++;
    if (difference >= 0) j++;
  }
  return a.length + b.length - 2 * common;
}

/** The worst rank that is within this much of the best. Sums of whole numbers are exact, and need no margin. */
export function rankWithin(best: number, within: number): number {
  return best + within + Math.min(0.25, TIE * (Math.abs(best) + within));
}

export class Answers {
  /** No answer has a lower rank. */
  bound = -Infinity;
  private judged = 0;
  private readonly state: State;
  private readonly checksAll: boolean;
  /** More than the kernel's running sums can be off by. */
  private readonly rounding: number;

  constructor(private readonly task: Task) {
    const { model, open } = task;
    this.state = newBytes(model.variables.count);
    this.checksAll =
      model.needs?.isPlain === false || model.shape === "qubo" || entriesOf(model) <= MOST_ENTRIES_CHECKED;
    const amounts = [open.weights, model.needs?.penalties.filter(Number.isFinite) ?? newReals(0)];
    this.rounding = 1e-9 * amounts.reduce((sum, terms) => sum + totalOf(terms.map(Math.abs)), 0);
  }

  /** The kernel's cost for this rank, rounded upwards. */
  costOf(rank: number): number {
    return rank - this.task.model.sense * offsetOf(this.task.model) + this.rounding;
  }

  /** From the caller's own data. */
  judge(listed: Picks): Answer {
    const { model } = this.task;
    const { weights, sense } = model;
    const picks =
      model.shape === "qubo"
        ? listed.filter((pick) => pick < weights.length)
        : model.type === "clique"
          ? listed.sort()
          : listed;
    const total = new Total();
    for (let i = 0; i < picks.length; i++) total.add(weights[picks[i]]);
    const cost = total.value;
    this.judged++;
    if (!this.checksAll && (this.judged & (this.judged - 1)) !== 0) {
      total.add(offsetOf(model));
      const objective = total.value;
      return { picks, objective, rank: sense * objective, cost, uncovered: [] };
    }
    const { violations, objective, uncovered } = finishNow(check(model, stateOf(model, picks, this.state.fill(0))));
    if (violations.length === 0) return { picks, objective, rank: sense * objective, cost, uncovered };
    throw failedCheck("a listed answer", violations[0].message);
  }

  resultOf({ picks, objective, rank, cost, uncovered }: Answer, isRanked: boolean): Solved {
    const { model, time, work } = this.task;
    const isOptimal = rank <= rankWithin(this.bound, 0);
    const bound = isOptimal ? objective : this.bound > -Infinity ? model.sense * this.bound + 0 : null;
    const selected = new Array<Label>(picks.length);
    for (let i = 0; i < picks.length; i++) selected[i] = model.variables.at(picks[i]);
    const status = isOptimal ? "optimal" : "feasible";
    const gap = bound === null ? null : gapOf(objective, bound);
    const stoppedBy = isRanked ? "proof" : "completion";
    return time.result({ status, selected, objective, bound, gap, uncovered, cost }, stoppedBy, work);
  }
}
