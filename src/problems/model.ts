// The few shapes of flat arrays into which every type of problem is read.

import { newReals } from "../support/small-arrays.ts";
import type { Labels } from "./labels.ts";

/** 1 where the objective is minimised, -1 where it is maximised: the objective times this is a cost. */
export type Sense = 1 | -1;

/** Each element is to be held by at least its demand of picks, by at most its capacity, or by exactly its demand. */
export type Holding = "cover" | "packing" | "partition";

/** A capacity that is no limit. */
export const UNLIMITED = 2 ** 31 - 1;

/** What each element asks of the picks. */
export interface Needs {
  /** With fewer picks that hold it, an element is short. */
  readonly demands: Int32Array;
  readonly capacities: Int32Array;
  /** What being short costs; infinite where it is not allowed. In `max-coverage`, it costs the element's value. */
  readonly penalties: Float64Array;
  readonly values: Float64Array;
  readonly totalValue: number;
  readonly coverage?: number | undefined;
  /** They ask for no more and no less than the type does by itself. */
  readonly isPlain: boolean;
}

/** A row for each constraint, in their order. */
export interface Limits extends Rows {
  /** By row, for those that have one. */
  readonly names: readonly (string | undefined)[];
  /** If there is one, it is one more row. */
  readonly budget?: number;
}

interface ModelBase {
  /** Its definition's name, in table.ts. */
  readonly type: string;
  readonly sense: Sense;
  /** What is picked. */
  readonly variables: Labels;
  readonly weights: Float64Array;
  /** Added to the objective. */
  readonly offset: number;
  /** Absent where there are no elements. */
  readonly holding?: Holding | undefined;
  /** The objective is the value of the elements that meet their demand, and the weights count only in the budget. */
  readonly countsValue?: boolean | undefined;
  readonly needs?: Needs | undefined;
  readonly limits?: Limits | undefined;
}

export interface GraphModel extends ModelBase {
  readonly shape: "graph";
  /** Both ends of each edge in turn, with repeats and self-loops as given. It may be the caller's own array. */
  readonly ends: Int32Array;
  /** What `ends` has for vertex 0. */
  readonly base: number;
  /** An edge lets its first end dominate its second, and not the other way. False for all but a dominating set. */
  readonly isDirected: boolean;
}

export interface SetsModel extends ModelBase {
  readonly shape: "sets";
  readonly holding: Holding;
  /** The variables are the elements, and each set is to be held by them. */
  readonly picksElements?: boolean | undefined;
  readonly sets: Labels;
  readonly elements: Labels;
  readonly offsets: Int32Array;
  /** With repeats as given. It may be the caller's own array. */
  readonly members: Int32Array;
  /** What `members` has for element 0. */
  readonly base: number;
}

export interface QuboModel extends ModelBase {
  readonly shape: "qubo";
  /** The two variables of each quadratic term in turn, always different. `weights` has the linear terms. */
  readonly ends: Int32Array;
  readonly products: Float64Array;
  /** What `weights` has lost to rounding, where a variable had several linear terms. */
  readonly remainders?: Float64Array | undefined;
}

export interface ClausesModel extends ModelBase {
  readonly shape: "clauses";
  /** For each constraint, the two values that it forbids together, each as 2 · variable + value. */
  readonly literals: Int32Array;
}

/** Row i says that lower[i] ≤ Σ coefficients[k] · x[columns[k]] ≤ upper[i], for k from offsets[i] up to offsets[i + 1]. */
export interface Rows {
  readonly offsets: Int32Array;
  /** No variable is twice in a row. */
  readonly columns: Int32Array;
  /** None is 0. */
  readonly coefficients: Float64Array;
  /** -Infinity where there is none. It may be above `upper`. */
  readonly lower: Float64Array;
  /** Infinity where there is none. */
  readonly upper: Float64Array;
}

export interface LinearModel extends ModelBase, Limits {
  readonly shape: "linear";
}

/** The caller's problem, validated, with indices for labels and nothing else changed. */
export type Model = GraphModel | SetsModel | QuboModel | ClausesModel | LinearModel;

/** What the objective has beyond the kernel's costs. */
export function offsetOf({ countsValue, needs, offset }: Model): number {
  return countsValue ? (needs?.totalValue ?? 0) : offset;
}

const NO_TERMS = new Float64Array();

/** What the objective is made of: a term for each variable, and any for products or for elements that fall short. */
export function termsOf(model: Model): [own: Float64Array, others: Float64Array] {
  const own = model.countsValue ? newReals(model.weights.length) : model.weights;
  return [own, model.shape === "qubo" ? model.products : (model.needs?.penalties ?? NO_TERMS)];
}

/** What must be covered: for a hitting set the sets, and for a graph the vertices. */
export function coveredOf(model: Model): Labels {
  return model.shape !== "sets" ? model.variables : model.picksElements ? model.sets : model.elements;
}

/** Its linear constraints, if it has any. */
export function limitsOf(model: Model): Limits | undefined {
  return model.shape === "linear" ? model : model.limits;
}

/** Whether it asks for more than its type does, so that the type's own searches cannot solve it. */
export function isLimited({ needs, limits }: Model): boolean {
  return limits !== undefined || needs?.isPlain === false;
}

/** How many numbers its data has. */
export function entriesOf(model: Model): number {
  const numbers =
    "ends" in model
      ? model.ends
      : model.shape === "sets"
        ? model.members
        : model.shape === "linear"
          ? model.columns
          : model.literals;
  return numbers.length + (model.limits?.columns.length ?? 0);
}

/** The ends as indices, for work that is in no hurry. */
export function indexedEnds({ ends, base }: GraphModel): Int32Array {
  return ends.map((end) => end - base);
}

/** 1 for each variable that is picked. */
export type State = Uint8Array;
