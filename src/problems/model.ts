import type { Labels } from "./labels.ts";
import type { AnySetsType, AnyType, GraphType } from "./types.ts";

export const GRAPH_TYPES: readonly GraphType[] = ["independent-set", "vertex-cover", "clique", "dominating-set"];
export const SETS_TYPES: readonly AnySetsType[] = [
  "set-cover",
  "set-packing",
  "set-partitioning",
  "hitting-set",
  "max-coverage",
];
export const PROBLEM_TYPES: readonly AnyType[] = [...GRAPH_TYPES, ...SETS_TYPES, "qubo", "pseudo-boolean"];

export function isGraphType(type: AnyType): type is GraphType {
  return (GRAPH_TYPES as readonly string[]).includes(type);
}

export function isSetsType(type: AnyType): type is AnySetsType {
  return (SETS_TYPES as readonly string[]).includes(type);
}

/** 1 where the objective is minimised, -1 where it is maximised: the objective times this is a cost. */
export type Sense = 1 | -1;

export function senseOf(type: GraphType | AnySetsType): Sense {
  return type === "independent-set" || type === "clique" || type === "set-packing" || type === "max-coverage" ? -1 : 1;
}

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

interface LimitedBase extends Omit<ModelBase, "needs" | "limits"> {
  readonly needs?: Needs | undefined;
  readonly limits?: Limits | undefined;
}

interface ModelBase {
  readonly needs?: undefined;
  readonly limits?: undefined;
  readonly sense: Sense;
  /** What is picked. */
  readonly variables: Labels;
  readonly weights: Float64Array;
}

export interface GraphModel extends LimitedBase {
  readonly shape: "graph";
  readonly type: GraphType;
  /** Both ends of each edge in turn, with repeats and self-loops as given. It may be the caller's own array. */
  readonly ends: Int32Array;
  /** What `ends` has for vertex 0. */
  readonly base: number;
  /** An edge lets its first end dominate its second, and not the other way. False for all but a dominating set. */
  readonly isDirected: boolean;
}

export interface SetsModel extends LimitedBase {
  readonly shape: "sets";
  readonly type: AnySetsType;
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
  readonly type: "qubo";
  /** The two variables of each quadratic term in turn, always different. `weights` has the linear terms. */
  readonly ends: Int32Array;
  readonly products: Float64Array;
  /** What `weights` has lost to rounding, where a variable had several linear terms. */
  readonly remainders?: Float64Array | undefined;
}

export interface ClausesModel extends ModelBase {
  readonly shape: "clauses";
  readonly type: "pseudo-boolean";
  /** For each constraint, the two values that it forbids together, each as 2 · variable + value. */
  readonly literals: Int32Array;
  /** Added to the objective. */
  readonly offset: number;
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
  readonly type: "pseudo-boolean";
  /** Added to the objective. */
  readonly offset: number;
}

/** The caller's problem, validated, with indices for labels and nothing else changed. */
export type Model = GraphModel | SetsModel | QuboModel | ClausesModel | LinearModel;

/** The shape by which formats say that they hold a type. "clauses" stands for "linear" too. */
export function shapeOf(type: AnyType): Model["shape"] {
  return isGraphType(type) ? "graph" : isSetsType(type) ? "sets" : type === "qubo" ? "qubo" : "clauses";
}

/** The number that the problem itself adds to its objective. */
export function constantOf(model: { readonly type: AnyType; readonly offset?: number }): number {
  return model.offset ?? 0;
}

/** What the objective has beyond the kernel's costs: that constant or, in `max-coverage`, the value of all elements. */
export function offsetOf(model: Model): number {
  return model.type === "max-coverage" ? (model.needs?.totalValue ?? 0) : constantOf(model);
}

/** What must be covered: for a hitting set the sets, and for a graph the vertices. */
export function coveredOf(model: Model): Labels {
  return model.shape !== "sets" ? model.variables : model.type === "hitting-set" ? model.sets : model.elements;
}

/** Whether it asks for more than its type does, so that the type's own searches cannot solve it. */
export function isLimited({ needs, limits }: Pick<Model, "needs" | "limits">): boolean {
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
