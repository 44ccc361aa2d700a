import type { Call } from "../kernel/call.ts";
import type { Fields } from "../support/guards.ts";
import type { Steps } from "../support/steps.ts";
import type { Findings } from "./findings.ts";
import type { Model, State } from "./model.ts";
import type { Total } from "./total.ts";

/** What the kernel solves a type as. The papers' methods are written for these. */
export type Encoding = "conflicts" | "covers" | "partitions" | "network" | "clauses";

/** All that is particular to one type of problem. `Problem` is what a caller writes, and `M` what it is read into. */
export interface Definition<Type extends string = string, Problem = unknown, M extends Model = Model> {
  readonly type: Type;
  /** Never set. `ProblemInput` is made of these, so the package's declarations need `Problem` to be exported. */
  readonly problem?: Problem;
  /** Files of this shape can hold it. "clauses" stands for "linear" too. */
  readonly shape: Model["shape"];
  /** With none, only `auto` and `greedy` serve it. */
  readonly encoding?: Encoding;
  /** Whether the writers in src/formats/write know all that it means. */
  readonly isWritable?: boolean;
  /** Those of its fields that say what elements need. */
  readonly needs?: readonly string[];
  /** Its other fields, beside `type`, `firstIndex` and `version`. They may depend on the form that is used. */
  fields(problem: Fields): readonly string[];
  /** The fields that take the place of its `graph` or `matrix`. `attribute` names the weights of a graph's nodes. */
  spellOut?(problem: Fields, firstIndex: number, attribute?: string): Steps<Fields>;
  /** Validates the values of its fields. */
  read(problem: Fields, firstIndex: number): Steps<M>;
  /** Finds what an answer breaks, apart from needs and limits. It shares nothing with the solver. */
  check?(model: M, state: State, findings: Findings): Steps<void>;
  /** Adds what the objective has beyond the offset, the weights and the penalties. */
  addTerms?(model: M, state: State, total: Total): void;
  /** The kernel's job for it. */
  encode(model: M): Call;
  /** The job that takes needs and limits too, which is the one that can list answers. */
  encodeLimited?(model: M): Call;
  /** The most that costs which the job is not given can change the difference of two good answers by. */
  unseenCost?(model: M): number;
}
