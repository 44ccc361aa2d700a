// People write 1e15 or 1e90 to mean "must". Where some costs are multiples of a step that outweighs all the rest,
// answers are ranked by those first, and a far smaller step ranks them in the same order. The kernel gets that one, so
// its sums stay exact and the small costs still count.

import { type Model, termsOf } from "../problems/model.ts";
import { roundAbove } from "../problems/row-rounding.ts";
import type { Steps } from "../support/steps.ts";

/** Costs are left as they are if they lie within this factor of each other, and below where sums of a few would round. */
const WIDEST_RATIO = 1e9;
const LARGEST_COST = 1e15;
/** A tier is sought among the costs above each of these shares of the largest, in turn. */
const TIER_SHARES = [1e-3, 1e-7];
/** A tier's step is at least so many times all that lies below it. */
const LEAST_GAP = 64;
const MOST_TIERS = 24;
/** 3e36 is not quite three times 1e36. A remainder this small beside its cost is such rounding. */
const ROUNDING = 4e-16;

interface Split {
  readonly step: number;
  readonly multiples: Float64Array;
  readonly remainders: Float64Array;
}

export interface Tier {
  readonly step: number;
  /** What stands for the step in the kernel, and the least and the most that all below it can cost there. */
  readonly unit: number;
  readonly least: number;
  readonly most: number;
}

/** The least and the largest of the magnitudes that are finite and above `floor`. */
function rangeOf(lists: readonly Float64Array[], floor = 0): [number, number] {
  let [least, largest] = [Infinity, 0];
  for (const list of lists)
    for (let i = 0; i < list.length; i++) {
      const size = Math.abs(list[i]);
      if (size > floor && size < least) least = size;
      if (size > largest && size < Infinity) largest = size;
    }
  return [least, largest];
}

function isWide(lists: readonly Float64Array[]): boolean {
  const [least, largest] = rangeOf(lists);
  return largest >= Math.min(WIDEST_RATIO * least, LARGEST_COST);
}

/** Euclid's algorithm, to which anything up to `noise` is 0. */
function commonStep(costs: Float64Array, noise: number): number {
  const [least] = rangeOf([costs], noise);
  let step = least;
  for (const cost of costs)
    for (let other = Math.abs(cost); other > noise;) {
      const rest = Math.abs(other - Math.round(other / step) * step);
      [step, other] = rest > noise ? [rest, step] : [step, 0];
    }
  step = least / Math.round(least / step);
  return Number.isInteger(least) && step > 1 ? Math.round(step) : step;
}

/** Each cost as a multiple of one step and a remainder, if that step outweighs all the remainders. */
function split(costs: Float64Array, noise: number, constant: number): Split | undefined {
  const step = commonStep(costs, noise);
  const has = (sign: number): boolean => sign * constant > noise || costs.some((cost) => sign * cost > noise);
  // Where nothing can cancel, rounding stays in the last digit of the objective.
  const mayRound = !(has(1) && has(-1));
  const [multiples, remainders] = [new Float64Array(costs.length), new Float64Array(costs.length)];
  let total = 0;
  for (let i = 0; i < costs.length && LEAST_GAP * total <= step; i++) {
    const cost = costs[i];
    // Both operations are exact.
    let rest = cost % step;
    if (Math.abs(rest) > step / 2) rest -= Math.sign(rest) * step;
    multiples[i] = Math.round(cost / step);
    if (mayRound && Math.abs(rest) <= ROUNDING * Math.abs(cost) && !Number.isSafeInteger(cost)) continue;
    total += Math.abs((remainders[i] = rest));
  }
  return LEAST_GAP * total <= step ? { step, multiples, remainders } : undefined;
}

/** The costs as the kernel gets them. Their tiers are added to the list, the highest first. */
function* narrow(costs: Float64Array, constant: number, tiers: Tier[], depth = 0): Steps<Float64Array> {
  for (const share of depth < MOST_TIERS && isWide([costs]) ? TIER_SHARES : []) {
    yield;
    const top = split(costs, share * rangeOf([costs])[1], constant);
    if (!top) continue;
    const lower = yield* narrow(top.remainders, constant, tiers, depth + 1);
    let [least, most] = [0, 0];
    for (const cost of lower) [least, most] = cost < 0 ? [least + cost, most] : [least, most + cost];
    const unit = roundAbove(most - least);
    tiers.unshift({ step: top.step, unit, least, most });
    return lower.map((cost, i) => cost + top.multiples[i] * unit);
  }
  return costs;
}

/** The true cost of an answer that costs this in the kernel. A bound stays a bound. */
function restored(tiers: readonly Tier[], cost: number): number {
  if (!Number.isFinite(cost)) return cost;
  let total = 0;
  for (const { step, unit, least, most } of tiers) {
    const multiple = Math.ceil((cost - most) / unit - 0.25);
    total += multiple * step;
    cost = Math.max(least, Math.min(most, cost - multiple * unit));
  }
  return total + cost;
}

interface Figures {
  readonly bestCost: number;
  readonly bound: number;
  readonly doubt: number;
}

/** In the true costs. */
export function inTrueCosts<S extends Figures>(tiers: readonly Tier[], status: S): S {
  if (tiers.length === 0) return status;
  const reached = tiers.find(({ unit }) => status.doubt >= unit / 4);
  const doubt = reached ? (status.doubt / reached.unit + 2) * reached.step : status.doubt;
  return { ...status, bestCost: restored(tiers, status.bestCost), bound: restored(tiers, status.bound), doubt };
}

/** The model with its dwarfing costs made moderate, if it has such. Their tiers are added to the list. */
export function* narrowed(model: Model, tiers: Tier[]): Steps<Model> {
  const { sense, needs, offset } = model;
  const [own, others] = termsOf(model);
  if (!isWide([own, others])) return model;
  const given = new Float64Array(own.length + others.length);
  given.set(own.map((term) => sense * term));
  given.set(
    others.map((cost) => (cost < Infinity ? cost : 0)),
    own.length,
  );
  const costs = yield* narrow(given, sense * offset, tiers);
  const weights = own.map((_, i) => sense * costs[i] + 0);
  const rest = others.map((cost, i) => (cost < Infinity ? costs[own.length + i] : cost));
  if (model.shape === "qubo") return { ...model, weights, products: rest };
  return { ...model, weights, needs: needs && { ...needs, penalties: rest } };
}
