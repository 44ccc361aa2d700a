// A problem as TypeScript sees it, and the types of its labels.

import type {
  AdjacencyProblem,
  AnySetsType,
  GraphForms,
  GraphObjectProblem,
  GraphProblem,
  GraphType,
  IncidenceProblem,
  Label,
  LinearProblem,
  Matrix,
  PackedSets,
  PairConstraint,
  QuboProblem,
  SetsForms,
  SetsProblem,
  SetsType,
  Wish,
  Wishing,
} from "./forms.ts";
import type { AnyType, DEFINITIONS } from "./table.ts";

export type * from "./forms.ts";
export type { AnyType };

/** These fields can be read from any problem. One whose type does not take them is refused if it has them. */
type Common = Wish | "constraints" | "defaultWeight";
type Strict<P> = P extends unknown ? P & { readonly [Name in Exclude<Common, keyof P>]?: undefined } : never;

type Defined = Strict<NonNullable<(typeof DEFINITIONS)[number]["problem"]>>;

type OfType<T> = T extends unknown ? Extract<Defined, { readonly type: T }> : never;

/** One whose exact type is not known takes only what all of them take. */
type Unsettled = Strict<(GraphForms<GraphType> | SetsForms<SetsType>) & Wishing<never>>;

/** Any problem, or one of the type `T`: in any of its forms, with the fields that its type takes and no others. */
export type ProblemInput<T extends AnyType = AnyType> = OfType<T> | (AnyType extends T ? Unsettled : never);

/** @deprecated Use `ProblemInput<T>`. */
export type ProblemOf<T extends AnyType> = OfType<T>;

/**
 * A problem as an argument. A parameter of type `P` would take any extra field and show no field's doc, so the argument is
 * checked as a `ProblemInput`. A call infers `P` from `Shape` all the same, as it has the labels' types.
 */
export type Posed<P extends ProblemInput, Shape = P> = [P] extends [unknown] ? ProblemInput : Shape;

type ItemOf<List> = List extends Iterable<infer Item extends Label> ? Item : List extends number ? number : never;
type Given<P, Key extends string> = Key extends keyof P ? NonNullable<P[Key]> : never;

type VertexOf<P extends GraphProblem> =
  | ItemOf<Given<P, "vertices">>
  | (P["edges"] extends infer Edges ? (Edges extends readonly (infer Edge)[] ? ItemOf<Edge> : number) : never);

type SetOf<Sets> = Sets extends PackedSets | readonly unknown[]
  ? number
  : Sets extends ReadonlyMap<infer Key extends Label, unknown>
    ? Key
    : `${keyof Sets & Label}`;

type MemberOf<Sets> = Sets extends PackedSets
  ? number
  : Sets extends ReadonlyMap<unknown, infer List> | readonly (infer List)[]
    ? ItemOf<List>
    : ItemOf<Sets[keyof Sets]>;

type ElementOf<P extends SetsProblem<AnySetsType>> = ItemOf<Given<P, "elements">> | MemberOf<P["sets"]>;

type KeyOf<W> =
  W extends ReadonlyMap<infer Key extends Label, unknown>
    ? Key
    : W extends ArrayLike<number>
      ? number
      : `${keyof W & Label}`;

/** In a triple, the first two are labels. */
type PairOf<Terms> = Terms extends readonly (infer Term extends readonly unknown[])[] ? Term[0 | 1] & Label : number;

/** The labels that one constraint names. */
type NamedBy<C> = C extends PairConstraint ? C[1 | 2] : ItemOf<Given<C, "labels">> | KeyOf<Given<C, "terms">>;

type VariableOf<P> =
  | ItemOf<Given<P, "variables">>
  | KeyOf<Given<P, "linear"> | Given<P, "weights">>
  | PairOf<Given<P, "quadratic">>
  | NamedBy<Given<P, "constraints">[number & keyof Given<P, "constraints">]>;

/** What is picked and what is covered: the sets and the elements, or the other way round in a hitting set. */
type ByRole<Type, Sets, Elements> = Type extends "hitting-set" ? Sides<Elements, Sets> : Sides<Sets, Elements>;

interface Sides<Picked, Covered = Picked> {
  readonly picked: Picked;
  readonly covered: Covered;
}

/** The labels that the field `Key` lists, or else `Default`. */
type ListedOr<P, Key extends string, Default> = [Given<P, Key>] extends [never] ? Default : ItemOf<Given<P, Key>>;
type RowOf<P extends { readonly matrix: Matrix }> = SetOf<P["matrix"]>;

type SidesOf<P> = P extends GraphObjectProblem
  ? Sides<Label>
  : P extends GraphProblem
    ? Sides<VertexOf<P>>
    : P extends SetsProblem<AnySetsType>
      ? ByRole<P["type"], SetOf<P["sets"]>, ElementOf<P>>
      : P extends AdjacencyProblem
        ? Sides<ListedOr<P, "vertices", RowOf<P>>>
        : P extends IncidenceProblem<AnySetsType>
          ? ByRole<P["type"], RowOf<P>, ListedOr<P, "elements", number>>
          : P extends QuboProblem | LinearProblem
            ? Sides<VariableOf<P>, never>
            : Sides<Label>;

// Through `infer`, the labels of a generic `Posed<P>` count as those of `P`. So a stub that takes a `P` can stand for `solve`.

/** The type of the labels that a problem's answer picks. */
export type SelectedLabel<P extends ProblemInput> = P extends infer Q extends ProblemInput
  ? SidesOf<Q>["picked"]
  : never;
/** The type of the labels that a problem's answer must cover. */
export type CoveredLabel<P extends ProblemInput> = P extends infer Q extends ProblemInput
  ? SidesOf<Q>["covered"]
  : never;
