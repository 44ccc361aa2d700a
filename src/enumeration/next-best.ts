import type { Listing, Picks } from "../kernel/listing.ts";
import { IN, OUT } from "../kernel/run.ts";
import { IndexLabels } from "../problems/labels.ts";
import type { Model, Rows } from "../problems/model.ts";
import { withAllNeeds } from "../problems/read-needs.ts";
import { readSelection } from "../problems/read.ts";
import { stacked } from "../problems/rows.ts";
import type { Label } from "../problems/types.ts";
import type { Plan } from "../solving/options.ts";
import { type Placement, type Slices, Solve } from "../solving/scheduler.ts";
import type { Progress } from "../solving/types.ts";
import { done } from "../support/steps.ts";
import { allowanceOf } from "./allowance.ts";
import { stateOf } from "./answers.ts";
import { forcedApart } from "./forcing.ts";
import type { Task } from "./task.ts";

/** What setting up a solve is worth. */
const SETUP_TICKS = 500_000;

export interface Found {
  /** Absent if there is no new answer, or none was found. */
  readonly picks?: Picks;
  /** Nothing new is better; or, with no picks, there is nothing new at all. */
  readonly isProved: boolean;
  /** The rank that no new answer is below. */
  readonly bound: number;
}

/** A row that says: of these variables, at least so many differ from `state`. */
function differing(columns: Picks, state: Uint8Array, least: number): Rows {
  const coefficients = Float64Array.from(columns, (column) => 1 - 2 * state[column]);
  const lower = Float64Array.of(columns.reduce((bound, column) => bound - state[column], least));
  return { offsets: Int32Array.of(0, columns.length), columns, coefficients, lower, upper: Float64Array.of(Infinity) };
}

/** Finds one answer after another with the solver, each time with rows that rule out those before. */
export class NextBest {
  private readonly rows: Rows[] = [];
  private readonly all: Picks;
  private readonly earlier: Picks[] = [];
  private start: Picks | undefined;
  private solves = 0;
  private failures = 0;
  /** The rows rule out only what is not wanted, so a proof with them is a proof. */
  private isExact = true;

  constructor(
    private readonly task: Task,
    private readonly listing: Listing,
    private readonly placement: Placement,
  ) {
    const { model, plan } = task;
    this.all = Int32Array.from(model.weights.keys());
    const initial = plan.initial && readSelection(model, plan.initial, "initial");
    this.start = initial && this.all.filter((index) => initial[index]);
  }

  /** One solve, with `left` answers still wanted. Undefined if its answer was not polished: it has learnt from that, and may be asked again. */
  *find(left: number): Slices<Found | undefined> {
    const { task, rows } = this;
    const { open, model } = task;
    const isForcing = model.shape === "qubo" && !this.isExact;
    const fates = isForcing ? forcedApart(model, task.fates, this.earlier, task.plan.differBy) : task.fates;
    if (!fates) return { isProved: false, bound: -Infinity };
    const added = isForcing ? [] : rows;
    const base = added.length === 0 ? model : open;
    const variables = new IndexLabels(base.variables.noun, 0, base.variables.count);
    const solving = new Solve(
      () => done(withRows({ ...base, variables }, added)),
      this.planFor(left, fates),
      this.placement,
      false,
    );
    const { status, selected, objective, bound, work } = yield* solving.slices();
    task.work += work + SETUP_TICKS;
    const isProved = this.isExact && (status === "optimal" || status === "infeasible");
    const least = bound === null || !this.isExact ? -Infinity : model.sense * bound;
    this.failures = objective === null ? this.failures + 1 : 0;
    if (objective === null) return { isProved, bound: least };

    const picks = (this.start = Int32Array.from(selected as number[]).filter((pick) => pick < this.all.length));
    const state = stateOf(open, picks);
    // With no rows added, the solver has polished it.
    const objections = task.plan.polish && added.length > 0 ? this.listing.objectionsTo(state) : [];
    if (model.shape === "qubo" && !isProved) this.isExact = false;
    if (objections.length === 0) {
      this.ruleOut(picks);
      return { picks, isProved, bound: least };
    }
    for (const columns of objections) rows.push(differing(columns, state, 1));
    // Without proofs, such lessons come too slowly. Polishing cannot undo a difference in this direction.
    if (!isProved && this.isExact) {
      this.isExact = false;
      for (const before of this.earlier) this.addLasting(before, this.task.plan.differBy);
    }
    return undefined;
  }

  private ruleOut(picks: Picks): void {
    const { open, plan } = this.task;
    const isMonotone =
      plan.polish &&
      open.holding !== "partition" &&
      open.shape !== "linear" &&
      !open.limits &&
      !open.needs?.penalties.some((penalty) => penalty > 0 && penalty < Infinity) &&
      open.weights.every((weight) => weight >= 0);
    this.earlier.push(picks);
    // There, no polished answer has all of a minimal cover, or only a part of a maximal packing.
    if (isMonotone || !this.isExact) this.addLasting(picks, this.isExact ? 1 : plan.differBy);
    if (!isMonotone || plan.differBy > 1) this.rows.push(differing(this.all, stateOf(open, picks), plan.differBy));
  }

  /** A later cover must lack so many of these picks, and a later packing have so many others. */
  private addLasting(picks: Picks, least: number): void {
    const { open } = this.task;
    const state = stateOf(open, picks);
    const isPacking = open.sense < 0 && !open.countsValue;
    this.rows.push(differing(isPacking ? this.all.filter((index) => !state[index]) : picks, state, least));
  }

  private planFor(left: number, fates: Uint8Array): Plan {
    const { plan, model } = this.task;
    const allowance = allowanceOf(this.task, left, this.failures, this.solves === 0);
    const { onProgress } = allowance;
    const labelled = (indices: Label[]): Label[] =>
      (indices as number[]).filter((index) => index < fates.length).map((index) => model.variables.at(index));
    return {
      ...plan,
      ...allowance,
      seed: this.solves++ === 0 ? plan.seed : `${plan.seed}+${this.solves}`,
      initial: this.start,
      include: this.all.filter((index) => fates[index] === IN),
      exclude: this.all.filter((index) => fates[index] === OUT),
      onProgress:
        onProgress && ((progress: Progress) => onProgress({ ...progress, selected: labelled(progress.selected) })),
    };
  }
}

function withRows(model: Model, rows: readonly Rows[]): Model {
  if (rows.length === 0) return model;
  if (model.shape === "linear") return { ...model, ...stacked([model, ...rows]) };
  const { limits } = model;
  return {
    ...withAllNeeds(model),
    limits: { names: [], ...limits, ...stacked(limits ? [limits, ...rows] : rows) },
  };
}
