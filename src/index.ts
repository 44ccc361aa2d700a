export { CoverpackError, type ErrorCode, type Offer } from "./support/errors.ts";
export { enumerate, enumerateSync } from "./enumerate.ts";
export type { EnumerateOptions } from "./enumeration/types.ts";
export type { Layout } from "./formats/options.ts";
export type { ParseOptions } from "./formats/parse-options.ts";
export { parse } from "./formats/parse.ts";
export type { Format } from "./formats/registry.ts";
export type { Method, MethodParameters } from "./methods/types.ts";
export type { Verification } from "./problems/check.ts";
export type { Violation } from "./problems/findings.ts";
export type {
  AdjacencyProblem,
  Constraint,
  ConstraintKind,
  GraphObjectProblem,
  GraphProblem,
  IncidenceProblem,
  Label,
  LabelList,
  LinearConstraint,
  LinearProblem,
  PackedPairs,
  PackedSets,
  PairConstraint,
  Problem,
  ProblemInput,
  ProblemOf,
  ProblemType,
  PseudoBooleanProblem,
  QuboProblem,
  SetsProblem,
  Weights,
} from "./problems/types.ts";
export { solve, solveSync } from "./solve.ts";
export type {
  Conflict,
  Progress,
  Result,
  ResultOf,
  Solved,
  SolveOptions,
  Status,
  StopReason,
} from "./solving/types.ts";
export { verify } from "./verify.ts";
