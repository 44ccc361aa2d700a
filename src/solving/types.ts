import type { Method, MethodParameters } from "../methods/types.ts";
import type { CoveredLabel, Label, LabelList, ProblemInput, SelectedLabel } from "../problems/types.ts";
import type { Seed } from "../support/random.ts";

interface CommonOptions<Selected extends Label> {
  /** Default 1. Without `timeLimitMs`, the same seed gives the same answer on every machine. */
  readonly seed?: Seed | undefined;
  /** Search for this long, unless a proof or `target` comes first. Default: until progress dries up. */
  readonly timeLimitMs?: number | undefined;
  /** Like `timeLimitMs`, but in ticks (very roughly nanoseconds), so that it is reproducible. */
  readonly workLimit?: number | undefined;
  /** Stop once the objective is this good. */
  readonly target?: number | undefined;
  /** A warm start. It need not be feasible; if it is, the answer is no worse. */
  readonly initial?: LabelList | undefined;
  /** Labels that must be selected. */
  readonly include?: LabelList | undefined;
  /** Labels that must not be selected. */
  readonly exclude?: LabelList | undefined;
  /** Complete a packing until it is maximal, and prune a cover until it is minimal. Default true. */
  readonly polish?: boolean | undefined;
  /** Search with this many seeds at once, on as many workers, sharing the best answer. Default 1. */
  readonly threads?: number | undefined;
  /** Aborting ends the solve, which then returns its best answer so far. */
  readonly signal?: AbortSignal | undefined;
  /** Called with the first answer, about ten times a second after that, and with the last. */
  readonly onProgress?: ((progress: Progress<Selected>) => void) | undefined;
}

interface OptionsOfMethod<M extends Method> {
  /** How to solve it. The default, `auto`, is the strongest, and the only one that gives bounds and proofs. */
  readonly method: M;
  /** The method's own settings. */
  readonly parameters?: MethodParameters[M] | undefined;
}

type MethodOptions =
  | { readonly method?: undefined; readonly parameters?: MethodParameters["auto"] | undefined }
  | { [M in Method]: OptionsOfMethod<M> }[Method];

/** `method` is `auto` by default, and `parameters` are that method's own. */
export type SolveOptions<Selected extends Label = Label> = CommonOptions<Selected> & MethodOptions;

/** `optimal` and `infeasible` are proved. `unknown`: nothing feasible was found, though something may exist. */
export type Status = "optimal" | "feasible" | "infeasible" | "unknown";

/** `completion`: the method ended by itself without a proof. */
export type StopReason = "proof" | "completion" | "target" | "time-limit" | "work-limit" | "abort";

export interface Progress<Selected extends Label = Label> {
  /** The best answer so far. */
  readonly selected: Selected[];
  /** Its objective; null while nothing feasible has been found. */
  readonly objective: number | null;
  /** No answer has a better objective. */
  readonly bound: number | null;
  /** |objective − bound| / |objective|. */
  readonly gap: number | null;
  /** Ticks spent; with `threads`, by one of them. */
  readonly work: number;
  readonly elapsedMs: number;
}

/** Parts of a problem that cannot hold together, given its edges and any `include` and `exclude`. */
export interface Conflict<Covered extends Label = Label> {
  /** The elements whose demand or capacity is a part of it. */
  readonly elements: Covered[];
  /** Each constraint by its name, or else its index. `"budget"` and `"coverage"` stand for those fields. */
  readonly constraints: (string | number)[];
  /** Without any one of them, the rest could hold. False if there was no time to make sure of that. */
  readonly minimal: boolean;
}

interface Figures {
  /** `optimal` and `infeasible` are proved. `feasible` is the best that was found, and `unknown` means that nothing was. */
  readonly status: Status;
  /** The objective of `selected`; null without an answer. */
  readonly objective: number | null;
  /** The total weight of what is picked; null without an answer. */
  readonly cost?: number | null;
}

/**
 * TypeScript relates two conditional types if their conditions are related either way. So a plain `Result` can be put where a
 * solve's own is expected, as it could in release 0.1.0. That holds only while both are instances of the one interface.
 */
type FiguresIf<HasAnswer> = Figures &
  (HasAnswer extends true
    ? { readonly status: "optimal" | "feasible"; readonly objective: number; readonly cost: number }
    : HasAnswer extends false
      ? { readonly status: "infeasible" | "unknown"; readonly cost: number | null }
      : unknown);

/**
 * Where `HasAnswer` is given, as it is in `Solved`, it decides the types of `status`, `objective` and `cost`.
 * @deprecated Use `Solved`.
 */
export interface Result<Selected extends Label = Label, Covered extends Label = Label, HasAnswer = unknown>
  extends Omit<Progress<Selected>, "objective">, Pick<FiguresIf<HasAnswer>, keyof Figures> {
  /** The elements that `selected` leaves short of their demand. If `infeasible`, those that nothing can cover. */
  readonly uncovered: Covered[];
  /** If `infeasible`, why. */
  readonly conflict?: Conflict<Covered>;
  readonly method: Method;
  readonly seed: Seed;
  /** Why the solve ended. */
  readonly stoppedBy: StopReason;
  /** Present if the search ended early for lack of memory. */
  readonly outOfMemory?: true;
  /** When the answer was found, which is the end if polishing improved it; null without one. */
  readonly timeToBestMs: number | null;
}

/** The result of solving a `P`, with its labels' types. Its `status` tells whether it has an `objective`. */
export type Solved<P extends ProblemInput = ProblemInput> =
  Result<SelectedLabel<P>, CoveredLabel<P>, true> | Result<SelectedLabel<P>, CoveredLabel<P>, false>;

/** @deprecated Use `Solved<P>`. This is looser: `cost` is optional, and `objective` is not tied to `status`. */
export type ResultOf<P extends ProblemInput> = Result<SelectedLabel<P>, CoveredLabel<P>>;
