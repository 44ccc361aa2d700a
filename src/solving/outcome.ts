import { FREE, IN, OUT, type RunSettings, type Status } from "../kernel/run.ts";
import type { Lane, Waits } from "../lanes/lane.ts";
import { check } from "../problems/check.ts";
import { isLimited, type Model, offsetOf, type State, termsOf } from "../problems/model.ts";
import { totalOf } from "../problems/total.ts";
import { CoverpackError } from "../support/errors.ts";
import type { Solved } from "./types.ts";

/** The part of a result that is about the answer. */
export type Outcome = Pick<Solved, "cost" | "status" | "selected" | "objective" | "bound" | "gap" | "uncovered">;

export function nothingFound(): Outcome {
  return { status: "unknown", selected: [], objective: null, bound: null, gap: null, uncovered: [], cost: null };
}

const PROOF_PRECISION = 1e-9;

/** A proof stands unless huge weights cancel in the objective, so that its rounding could hide a real difference. */
function isProved(model: Model, status: Status, objective: number): boolean {
  if (!status.closed) return false;
  const { doubt } = status;
  if (doubt === 0) return true;
  const isNegligible = (size: number): boolean => doubt <= PROOF_PRECISION * Math.abs(size);
  if (isNegligible(objective)) return true;
  // The objective may still be small beside the kernel's own sums. That hides nothing if every term is large enough.
  const lists = [...termsOf(model), [model.offset]];
  const has = (test: (term: number) => boolean): boolean => lists.some((terms) => terms.some(test));
  const mayCancel = has((term) => term < 0) && has((term) => term > 0);
  return (objective === 0 || !mayCancel) && !has((term) => term !== 0 && !isNegligible(term));
}

/** A bound plus an offset, less their rounding where they nearly cancel, unless whole numbers make it exact. */
function sumAtMost(bound: number, offset: number): number {
  const isExact = Number.isSafeInteger(bound) && Number.isSafeInteger(offset);
  return isExact || 100 * Math.abs(bound + offset) > Math.abs(offset)
    ? bound + offset
    : bound + offset - 1e-14 * Math.abs(offset);
}

/** The kernel's bound in the objective's terms, never past the objective itself. */
export function boundAndGap(model: Model, status: Status, objective: number | null): Pick<Solved, "bound" | "gap"> {
  const { sense } = model;
  if (objective !== null && isProved(model, status, objective)) return { bound: objective, gap: 0 };
  const lowest =
    objective !== null && status.closed
      ? sense * objective - status.doubt
      : sumAtMost(status.bound, sense * offsetOf(model));
  if (!Number.isFinite(lowest)) return { bound: null, gap: null };
  // Adding 0 turns -0 into 0.
  const bound = sense * Math.min(lowest, objective === null ? Infinity : sense * objective) + 0;
  return { bound, gap: objective === null ? null : gapOf(objective, bound) };
}

export function gapOf(objective: number, bound: number): number | null {
  const gap = bound === objective ? 0 : Math.abs((objective - bound) / objective);
  return Number.isFinite(gap) ? gap : null;
}

export function respects(state: State, fates: Uint8Array): boolean {
  for (let i = 0; i < state.length; i++) if (fates[i] !== FREE && fates[i] !== state[i]) return false;
  return true;
}

export function failedCheck(answer: string, fault: string): CoverpackError {
  return new CoverpackError("internal", `${answer} failed its check (${fault}); please report this bug`);
}

/** Checks the run's best answer against the caller's data, and says what is known. */
export function* outcomeOf(model: Model, lane: Lane, { fates, initial, polish }: RunSettings): Waits<Outcome> {
  let state = yield* lane.best(polish);
  const status = lane.status;
  // The checker allows a fractional row a little more than the kernel, so it could pass a near miss that a proof rules out.
  const isRowsMiss = (model.shape === "linear" || isLimited(model)) && status.bestCost === Infinity;
  if (isRowsMiss && (status.closed || (state && !respects(state, fates)))) state = undefined;
  // With no attempt to show, what must be picked is the nearest.
  if (!status.closed && status.bestCost === Infinity && fates.includes(IN) && !(state && respects(state, fates)))
    state = fates.map((fate) => Number(fate === IN));
  let verdict = state && (yield* check(model, state));
  if (status.bestCost < Infinity && !(state && verdict?.feasible && respects(state, fates))) {
    throw failedCheck("the solver's answer", verdict?.violations[0]?.message ?? "include or exclude is broken");
  }
  if (initial && respects(initial, fates) && !(isRowsMiss && status.closed)) {
    const start = yield* check(model, initial);
    const isBetter = !verdict?.feasible || model.sense * start.objective < model.sense * verdict.objective;
    if (start.feasible && isBetter) [state, verdict] = [initial, start];
  }

  if (status.closed && !verdict?.feasible) {
    const allowed = fates.map((fate) => Number(fate !== OUT));
    return { ...nothingFound(), status: "infeasible", uncovered: (yield* check(model, allowed)).uncovered };
  }
  const objective = verdict?.feasible ? verdict.objective : null;
  if (objective === null && status.shortage) throw new CoverpackError("out-of-memory", status.shortage);
  const { bound, gap } = boundAndGap(model, status, objective);
  return {
    status: objective === null ? "unknown" : isProved(model, status, objective) ? "optimal" : "feasible",
    selected: state ? model.variables.flagged(state) : [],
    objective,
    bound,
    gap,
    uncovered: verdict?.uncovered ?? [],
    cost: state && objective !== null ? totalOf(model.weights, state) : null,
  };
}
