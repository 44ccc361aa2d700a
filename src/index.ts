export { CoverpackError, type ErrorCode } from "./errors.ts";
export { parse, type ParseOptions } from "./formats/parse.ts";
export type { Format } from "./formats/table.ts";
export type { Method, MethodParameters } from "./methods/types.ts";
export type { Verification, Violation } from "./problems/check.ts";
export type {
  ConstraintKind,
  GraphProblem,
  Label,
  LabelList,
  PackedPairs,
  PackedSets,
  Problem,
  ProblemType,
  PseudoBooleanProblem,
  QuboProblem,
  SetsProblem,
  Weights,
} from "./problems/types.ts";
export { type ResultOf, solve, solveSync } from "./solve.ts";
export type { Progress, Result, SolveOptions, Status, StopReason } from "./solving/types.ts";
export { verify } from "./verify.ts";
