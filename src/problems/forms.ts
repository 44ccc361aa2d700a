// The forms in which a problem's data may be written. `ProblemInput` is made of them. They are deprecated as names for
// programs to use, and keep the shapes with which they were released.

/** The name of a vertex, a set or an element. It comes back as it was given. */
export type Label = string | number;

export type IndexArray = Int32Array | Uint32Array | Int16Array | Uint16Array | Uint8Array;

/** Several labels. */
export type LabelList = readonly Label[] | ReadonlySet<Label> | IndexArray;

/** Each label's weight. In an array, the labels are the indices. A label that is not named weighs `defaultWeight`. */
export type Weights =
  | Readonly<Record<Label, number>>
  | ReadonlyMap<Label, number>
  | readonly number[]
  | Float64Array
  | Float32Array
  | IndexArray;

/** Many sets in two arrays: set i holds `members[offsets[i]]` up to, but not including, `members[offsets[i + 1]]`. */
export interface PackedSets {
  readonly offsets: IndexArray | readonly number[];
  readonly members: IndexArray | readonly number[];
}

export type GraphType = "independent-set" | "vertex-cover" | "clique" | "dominating-set";
export type SetsType = "set-cover" | "set-packing" | "set-partitioning" | "hitting-set";
/** @deprecated Use `ProblemInput["type"]`, which has every type. */
export type ProblemType = GraphType | SetsType | "qubo" | "pseudo-boolean";
// `max-coverage` stands apart from these, so that a program which handles each of them in turn still compiles.
export type AnySetsType = SetsType | "max-coverage";

export interface ProblemBase {
  /** The label of an array's first entry, wherever labels are indices. Default 0; `parse` gives 1. */
  readonly firstIndex?: number | undefined;
  /** The version of the problem format, for stored problems. Default 1. */
  readonly version?: 1 | undefined;
}

// An editor shows a field's doc only if all forms of a problem share its declaration, in an interface that is not generic.

interface Defaulted extends ProblemBase {
  /** What a label weighs that `weights` does not name, or `"error"` to refuse such a label. Default 1. */
  readonly defaultWeight?: number | "error" | undefined;
}

interface Weighted extends Defaulted {
  /** What picking each vertex or set costs or earns; in a hitting set, each element. One that is not named weighs 1, or `defaultWeight`. */
  readonly weights?: Weights | undefined;
}

interface OnGraph extends Weighted {
  /** For a dominating set: the first end of an edge dominates the second, and not the other way round. */
  readonly directed?: boolean | undefined;
}

interface OnVertices extends OnGraph {
  /** Every vertex, or their number if they are indices. Default: those that the edges name, or a matrix's rows. */
  readonly vertices?: LabelList | number | undefined;
}

interface OnEdges extends OnVertices {
  /** Pairs of vertices, or a typed array with the two ends of each edge in turn. */
  readonly edges: readonly (readonly Label[])[] | IndexArray;
}

/** @deprecated Use `ProblemInput<T>`. */
export interface GraphProblem<T extends GraphType = GraphType> extends OnEdges {
  readonly type: T;
}

/** What another form of a graph comes to. */
export type GraphFields = Omit<GraphProblem, "type" | "edges"> & { readonly edges: Label[][] };

interface OnElements extends Weighted {
  /**
   * Every element, or their number if they are indices. Default: those that the sets name, or a matrix's columns.
   * A set cover need cover only these, and its sets may hold others too.
   */
  readonly elements?: LabelList | number | undefined;
}

interface OnSets extends OnElements {
  /** Each set's elements. In an array, the sets' labels are the indices. */
  readonly sets: Readonly<Record<Label, LabelList>> | ReadonlyMap<Label, LabelList> | readonly LabelList[] | PackedSets;
}

/** @deprecated Use `ProblemInput<T>`. */
export interface SetsProblem<T extends AnySetsType = SetsType> extends OnSets {
  readonly type: T;
}

/** Many pairs with a number each: pair i is `ends[2 * i]` and `ends[2 * i + 1]`. */
export interface PackedPairs {
  readonly ends: IndexArray;
  readonly weights: Float64Array | Float32Array | IndexArray;
}

/**
 * Minimises Σ linear[a] x_a + Σ weight x_a x_b over variables that are 0 or 1.
 * @deprecated Use `ProblemInput<"qubo">`.
 */
export interface QuboProblem extends ProblemBase {
  readonly type: "qubo";
  /** A variable that is not named has 0. */
  readonly linear?: Weights | undefined;
  /** Triples `[a, b, weight]`. Those of the same pair add up, and `[a, a, weight]` is linear. */
  readonly quadratic?: readonly (readonly Label[])[] | PackedPairs | undefined;
  /** Every variable, or their number if they are indices. Default: those that the terms name. */
  readonly variables?: LabelList | number | undefined;
}

export type ConstraintKind = "not-both" | "at-least-one" | "implies";

/** `["implies", a, b]` means that b is picked if a is. */
export type PairConstraint = readonly [kind: ConstraintKind, a: Label, b: Label];

/** Bounds on how many of `labels` are picked, on the sum of the picked `terms`, or with neither on how many in all. */
export interface LinearConstraint {
  /** A label that is repeated counts once. */
  readonly labels?: LabelList | undefined;
  /** Each variable's coefficient. One that is not named has 0. */
  // In a list of constraints, TypeScript gives each object the others' keys, as undefined.
  readonly terms?: Weights | Readonly<Record<Label, number | undefined>> | undefined;
  /** The least that the sum may be. */
  readonly atLeast?: number | undefined;
  /** The most that the sum may be. */
  readonly atMost?: number | undefined;
  /** What the sum must be. */
  readonly exactly?: number | undefined;
  /** What messages call it. Default: its index. */
  readonly name?: string | undefined;
}

export type Constraint = PairConstraint | LinearConstraint;

/**
 * A linear objective over variables that are 0 or 1, under constraints on two variables each.
 * @deprecated Use `ProblemInput<"pseudo-boolean">`.
 */
export interface PseudoBooleanProblem extends Defaulted {
  readonly type: "pseudo-boolean";
  /** Whether the total weight should be as high or as low as it can be. */
  readonly sense: "maximize" | "minimize";
  /** What picking each variable adds to the objective. One that is not named adds 1, or `defaultWeight`. */
  readonly weights?: Weights | undefined;
  /** A constant that is added to the objective. Default 0. */
  readonly offset?: number | undefined;
  /** `["implies", a, b]` means that b is picked if a is. */
  readonly constraints: readonly PairConstraint[];
  /** Every variable, or their number if they are indices. Default: those that the weights and constraints name. */
  readonly variables?: LabelList | number | undefined;
}

/**
 * Any 0/1 linear program: a pseudo-boolean problem whose constraints need not be triples.
 * @deprecated Use `ProblemInput<"pseudo-boolean">`.
 */
export interface LinearProblem extends Omit<PseudoBooleanProblem, "constraints"> {
  /** Triples such as `["implies", a, b]`, and bounds on sums such as `{ labels, atMost }`. */
  readonly constraints: readonly Constraint[];
}

/** @deprecated Use `ProblemInput`. This lacks `max-coverage`, linear constraints and the fields for needs. */
export type Problem = GraphProblem | SetsProblem | QuboProblem | PseudoBooleanProblem;

interface OnGraphObject extends OnGraph {
  /** A graphology instance, or node-link data as NetworkX, d3 and graphology write it, or each vertex's neighbours. A node's `weight` counts unless `weights` is given. */
  readonly graph:
    | Readonly<Record<Label, LabelList>>
    | ReadonlyMap<Label, LabelList>
    | { export(): unknown }
    // Node-link data may have any other fields.
    | { readonly nodes: readonly unknown[]; readonly [field: string]: unknown }
    | ({ readonly nodes: readonly unknown[] } & (
        { readonly links: readonly unknown[] } | { readonly edges: readonly unknown[] }
      ));
}

/**
 * A graph problem on a graph of another library.
 * @deprecated Use `ProblemInput<T>`.
 */
export interface GraphObjectProblem<T extends GraphType = GraphType> extends OnGraphObject {
  readonly type: T;
}

/** Any cell but 0 or false is an edge, or puts its column's element in its row's set. */
export type MatrixRow = ArrayLike<number | boolean>;

/** An array of rows, whose labels are their indices, or rows by label. */
export type Matrix = readonly MatrixRow[] | Readonly<Record<Label, MatrixRow>> | ReadonlyMap<Label, MatrixRow>;

interface OnMatrix {
  /** For a graph, its adjacency matrix. For sets, a row for each set and a column for each element. */
  readonly matrix: Matrix;
}

/**
 * A graph problem on an adjacency matrix.
 * @deprecated Use `ProblemInput<T>`.
 */
export interface AdjacencyProblem<T extends GraphType = GraphType> extends OnVertices, OnMatrix {
  readonly type: T;
}

/**
 * A set problem on a matrix with a row for each set and a column for each element.
 * @deprecated Use `ProblemInput<T>`.
 */
export interface IncidenceProblem<T extends AnySetsType = SetsType> extends OnElements, OnMatrix {
  readonly type: T;
}

/** One number for every element, or each element's own in the forms of `weights`. */
export type ByElement = number | Weights;

export interface Constrained {
  /** Limits on what is picked, such as `{ labels, atMost }` or `["implies", a, b]`. */
  readonly constraints?: readonly Constraint[] | undefined;
}

/** What a problem may ask beyond its type. An element is a set in a hitting set, and a vertex in a dominating set. */
export interface Wishes {
  /** How many picks must hold each element. Default 1. */
  readonly demands?: ByElement | undefined;
  /** How many picks may hold each element. `Infinity` is no limit. Default 1. */
  readonly capacities?: ByElement | undefined;
  /** What is added to the objective if the element falls short of its demand. One that has none must be covered. */
  readonly penalties?: ByElement | readonly (number | null)[] | undefined;
  /** What each element is worth. Default 1. */
  readonly values?: ByElement | undefined;
  /** The share of all the value, from 0 to 1, that the elements which meet their demand must hold. */
  readonly coverage?: number | undefined;
  /** The most that the picked sets may weigh together. With no `weights`, it is a number of sets. `Infinity` is no limit. */
  readonly budget: number;
}

export type Wish = keyof Wishes;

/** It takes constraints and these wishes. */
export type Wishing<Taken extends Wish> = Constrained & Pick<Wishes, Taken>;

export type GraphForms<T extends GraphType> = GraphProblem<T> | GraphObjectProblem<T> | AdjacencyProblem<T>;
export type SetsForms<T extends AnySetsType> = SetsProblem<T> | IncidenceProblem<T>;
