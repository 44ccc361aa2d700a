// Why a problem has no answer: a few of its elements and constraints that cannot hold together.

import { encoderOf } from "../kernel/encode.ts";
import { AUTO, type RunSettings } from "../kernel/run.ts";
import { LocalLane } from "../lanes/local.ts";
import { coveredOf, entriesOf, type Limits, limitsOf, type Model, type Needs, UNLIMITED } from "../problems/model.ts";
import { withAllNeeds } from "../problems/read-needs.ts";
import { asLinear } from "../problems/rows.ts";
import type { Label } from "../problems/types.ts";
import { newBytes, newReals } from "../support/small-arrays.ts";
import type { Steps } from "../support/steps.ts";
import { Timekeeper } from "./timekeeper.ts";
import type { Conflict } from "./types.ts";

/** Narrowing may take this long, and longer on a large problem or after a long proof. */
const BASE_TICKS = 2e8;
const TICKS_PER_ENTRY = 3000;
const TIMES_THE_PROOF = 20;
/** What copying an entry into the kernel is worth. */
const COPYING_TICKS = 10;
/** One trial may take this share of the ticks that are left. */
const TRIAL_SHARE = 0.25;
const TRIAL = { methodCode: AUTO, parameters: [], initial: undefined, persistent: true, team: [0, 1] } as const;

/**
 * Leaves out parts of a problem for as long as the rest is still proved infeasible: first in large stretches, and last
 * one by one (Chinneck and Dravnieks, 1991). The parts are numbered: the elements, the rows, and then the coverage.
 */
export class ConflictFinder {
  work = 0;
  private readonly model: Model;
  private readonly needs: Needs | undefined;
  private readonly rows: Limits | undefined;
  private readonly elementCount: number;
  /** 1 for each part that is still in the conflict. */
  private readonly kept: Uint8Array;
  private readonly ticks: number;
  private isMinimal = true;

  constructor(
    given: Model,
    private readonly settings: RunSettings,
    private readonly time: Timekeeper,
    proofTicks: number,
    workLimit = Infinity,
  ) {
    const model = (this.model = given.shape === "clauses" ? asLinear(given) : given);
    const needs = (this.needs = withAllNeeds(model).needs);
    this.rows = limitsOf(model);
    this.elementCount = needs?.demands.length ?? 0;
    this.kept = newBytes(this.elementCount + (this.rows?.lower.length ?? 0) + 1).fill(1);
    this.kept[this.kept.length - 1] = Number(needs?.coverage !== undefined);
    needs?.penalties.forEach((penalty, element) => {
      this.kept[element] = Number(penalty === Infinity || needs.capacities[element] < UNLIMITED);
    });
    const allowed = BASE_TICKS + TICKS_PER_ENTRY * entriesOf(model) + TIMES_THE_PROOF * proofTicks;
    this.ticks = Math.min(allowed, workLimit - proofTicks);
  }

  /** `uncoverable` are the elements that fall short even with everything picked. */
  *find(uncoverable: readonly Label[]): Steps<Conflict> {
    const { model, needs, rows, kept, elementCount } = this;
    const labels = needs && coveredOf(model);
    const alone = uncoverable.find((label) => labels && needs.penalties[labels.exactIndex(label)] === Infinity);
    if (alone !== undefined) return { elements: [alone], constraints: [], minimal: true };
    const parts = (): number[] => [...kept.keys()].filter((part) => kept[part]);
    yield* this.narrow(parts());
    const nameOf = (row: number): Label => (row === (rows?.lower.length ?? 0) ? "coverage" : (rows?.names[row] ?? row));
    return {
      elements: labels?.flagged(kept.subarray(0, elementCount)) ?? [],
      constraints: parts().flatMap((part) => (part < elementCount ? [] : nameOf(part - elementCount))),
      minimal: this.isMinimal,
    };
  }

  private *narrow(parts: readonly number[]): Steps<void> {
    if (parts.length === 0) return;
    if (this.work >= this.ticks || this.time.interruption()) return void (this.isMinimal = false);
    for (const part of parts) this.kept[part] = 0;
    const isFeasible = yield* this.isFeasible();
    if (isFeasible === false) return;
    for (const part of parts) this.kept[part] = 1;
    if (parts.length === 1) return void (this.isMinimal &&= isFeasible === true);
    // The later half first, so that the conflict is among the earliest parts.
    yield* this.narrow(parts.slice(parts.length >> 1));
    yield* this.narrow(parts.slice(0, parts.length >> 1));
  }

  /** The problem with only the parts that are kept, and nothing to optimise. */
  private relaxed(): Model {
    const { model, needs, rows, kept, elementCount } = this;
    const limits = rows && {
      ...rows,
      lower: rows.lower.map((bound, row) => (kept[elementCount + row] ? bound : -Infinity)),
      upper: rows.upper.map((bound, row) => (kept[elementCount + row] ? bound : Infinity)),
    };
    const weights = newReals(model.weights.length);
    if (model.shape === "linear") return { ...model, ...limits, weights };
    const fewer = needs && {
      ...needs,
      capacities: needs.capacities.map((capacity, element) => (kept[element] ? capacity : UNLIMITED)),
      penalties: needs.penalties.map((penalty, element) => (kept[element] && penalty === Infinity ? penalty : 0)),
      coverage: kept.at(-1) ? needs.coverage : undefined,
      isPlain: false,
    };
    return { ...model, weights, needs: fewer, limits };
  }

  /** Undefined if that is not found out in time. */
  private *isFeasible(): Steps<boolean | undefined> {
    const settings = { ...this.settings, ...TRIAL };
    const lane = new LocalLane(encoderOf(this.relaxed(), AUTO), settings);
    const workLimit = Math.ceil(TRIAL_SHARE * (this.ticks - this.work));
    try {
      yield;
      yield* this.time.watch(
        lane.advance({ untilWork: Infinity, milliseconds: Infinity, workLimit, enough: Infinity }),
      );
      const { bestCost, closed, work } = lane.status;
      this.work += work + COPYING_TICKS * entriesOf(this.model);
      return bestCost < Infinity ? true : closed ? false : undefined;
    } finally {
      lane.release();
    }
  }
}
