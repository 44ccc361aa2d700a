// What the elements need, and the limits on what is picked.

import { fieldFault, invalidProblem, show, weightFault } from "../support/errors.ts";
import { type Fields, isCount, isIndexed } from "../support/guards.ts";
import { LARGEST_WEIGHT } from "../support/limits.ts";
import { newInts, newReals } from "../support/small-arrays.ts";
import type { Steps } from "../support/steps.ts";
import { listOfConstraints } from "./constraints.ts";
import { ListedLabels } from "./labels.ts";
import { coveredOf, type Limits, type Model, type Needs, UNLIMITED } from "./model.ts";
import { readRows } from "./read-rows.ts";
import { oneRow, stacked } from "./rows.ts";
import { totalOf } from "./total.ts";
import { isWeight, type NumberField, readNumbers } from "./weights.ts";

export const COVER_FIELDS = ["demands", "penalties", "values", "coverage"] as const;

const AMOUNT_RULE = `a number from 0 to ${LARGEST_WEIGHT}`;
const isAmount = (value: unknown): boolean => isWeight(value) && value >= 0;
const WHOLE_RULE = "a whole number from 0 to 2 billion";
const isWhole = (value: unknown): boolean => isCount(value) && value <= 2e9;
/** JSON has null for it. */
const isInfinite = (value: unknown): boolean => value === Infinity || value === null;
const DEMANDS: NumberField = { name: "demands", singular: "demand", rule: WHOLE_RULE, accepts: isWhole };
const CAPACITIES: NumberField = {
  name: "capacities",
  singular: "capacity",
  rule: `${WHOLE_RULE} (or Infinity, for no limit)`,
  accepts: (value) => isWhole(value) || isInfinite(value),
};
const VALUES: NumberField = { name: "values", singular: "value", rule: AMOUNT_RULE, accepts: isAmount };
const PENALTIES: NumberField = {
  name: "penalties",
  singular: "penalty",
  rule: `${AMOUNT_RULE} (or null, for none)`,
  accepts: (value) => isAmount(value) || isInfinite(value),
};

/** The first array among the fields that are by element. Like an array of weights, it says how many there are. */
export function arrayByElement({ demands, capacities, penalties, values }: Fields): unknown {
  return [demands, capacities, penalties, values].find(isIndexed);
}

/** The needs that the type has by itself, with these in place of the defaults. */
export function needsOf(
  model: Model,
  given: Partial<Record<"counts" | "penalties" | "values", Float64Array | undefined>> = {},
): Needs {
  const { holding, countsValue } = model;
  const { count } = coveredOf(model);
  const counts = newInts(count).fill(1);
  given.counts?.forEach((given, element) => (counts[element] = Math.min(given, UNLIMITED)));
  const values = given.values ?? newReals(count).fill(1);
  const penalties = countsValue ? values : (given.penalties ?? newReals(count).fill(Infinity));
  return {
    demands: holding === "packing" ? newInts(count) : counts,
    capacities: holding === "cover" ? newInts(count).fill(UNLIMITED) : counts,
    penalties,
    values,
    totalValue: totalOf(values),
    isPlain: counts.every((each) => each === 1) && penalties.every((each) => each === Infinity) && !countsValue,
  };
}

/** With its `needs`, if it has elements. */
export function withAllNeeds<M extends Model>(model: M): M {
  return model.needs || !model.holding ? model : { ...model, needs: needsOf(model) };
}

function* readNeeds(model: Model, problem: Fields, firstIndex: number): Steps<Needs> {
  const elements = coveredOf(model);
  const { coverage } = problem;
  function* read(field: NumberField, fallback: number): Steps<Float64Array | undefined> {
    const given = problem[field.name];
    if (given === undefined) return undefined;
    if (field.accepts(given)) return newReals(elements.count).fill((given as number | null) ?? Infinity);
    if (typeof given !== "number") return yield* readNumbers(field, given, elements, firstIndex, fallback);
    throw weightFault(field.name, field.rule, given);
  }
  const counts = yield* read(model.holding === "packing" ? CAPACITIES : DEMANDS, 1);
  const penalties = yield* read(PENALTIES, Infinity);
  const needs = needsOf(model, { counts, penalties, values: yield* read(VALUES, 1) });
  if (coverage === undefined) return needs;
  if (typeof coverage !== "number" || !(coverage >= 0 && coverage <= 1)) {
    const hint =
      typeof coverage === "number" && coverage > 1 && coverage <= 100
        ? ` (${coverage}% is ${Number((coverage / 100).toPrecision(15))})`
        : "";
    throw invalidProblem(`coverage must be a share from 0 to 1, not ${show(coverage)}${hint}`);
  }
  return { ...needs, penalties: penalties ?? newReals(elements.count), coverage, isPlain: false };
}

function* readLimits({ variables, weights }: Model, problem: Fields, firstIndex: number): Steps<Limits | undefined> {
  const constraints = listOfConstraints(problem.constraints === undefined ? [] : problem.constraints);
  const budget = problem.budget === null ? Infinity : problem.budget;
  if (budget !== undefined && budget !== Infinity && !isAmount(budget)) throw fieldFault("budget", AMOUNT_RULE, budget);
  // Only the problem's own data says which labels there are.
  if (variables instanceof ListedLabels) variables.close();
  const rows = constraints.length > 0 ? yield* readRows(constraints, variables, firstIndex) : undefined;
  if (budget === undefined) return rows;
  // A set that can never fit needs no more than to break the budget. Its whole weight would drown the others in rounding.
  const tooMuch = weights.some((weight) => weight < 0) ? Infinity : Math.ceil(2 * (budget as number)) + 1;
  const sizes = weights.some((weight) => weight > tooMuch)
    ? weights.map((weight) => Math.min(weight, tooMuch))
    : weights;
  const spending = oneRow(sizes, -Infinity, budget as number);
  const names = [...(rows?.names ?? [])];
  names[constraints.length] = "budget";
  return { ...(rows ? stacked([rows, spending]) : spending), names, budget: budget as number };
}

function hasNeeds({ demands, capacities, penalties, values, coverage, budget }: Fields): boolean {
  return [demands, capacities, penalties, values, coverage, budget].some((field) => field !== undefined);
}

export function asksForMore(problem: Fields): boolean {
  return problem.constraints !== undefined || hasNeeds(problem);
}

/** The model that `reading` gives, with the problem's needs and limits. */
export function withNeeds<M extends Model>(reading: Steps<M>, problem: Fields, firstIndex: number): Steps<M> {
  return asksForMore(problem) ? readMore(reading, problem, firstIndex) : reading;
}

function* readMore<M extends Model>(reading: Steps<M>, problem: Fields, firstIndex: number): Steps<M> {
  const model = yield* reading;
  const needs = hasNeeds(problem) ? yield* readNeeds(model, problem, firstIndex) : undefined;
  const limited = { ...model, needs, limits: yield* readLimits(model, problem, firstIndex) };
  return limited.limits ? withAllNeeds(limited) : limited;
}

/** A file may leave the budget to a flag, so reading a problem does not insist on one. Whatever uses it does. */
export function checkIsPosed({ countsValue, limits }: Model): void {
  if (!countsValue || limits?.budget !== undefined) return;
  const message = "max-coverage needs a budget: the most that the sets may weigh or, with no weights, the most sets";
  throw invalidProblem(message);
}
