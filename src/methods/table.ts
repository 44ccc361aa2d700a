import { PROBLEM_TYPES } from "../problems/model.ts";
import type { ProblemType } from "../problems/types.ts";
import type { ParameterRules } from "./parameters.ts";

type NoParameters = Record<string, never>;

/** Each method's `parameters`. */
export interface MethodParameters {
  auto: NoParameters;
  greedy: NoParameters;
}

export type Method = keyof MethodParameters;

interface MethodEntry<P> {
  /** `MethodCode` in assembly/methods/table.ts. */
  readonly code: number;
  readonly serves: readonly ProblemType[];
  readonly parameters: ParameterRules<P>;
}

export const METHODS: { readonly [M in Method]: MethodEntry<MethodParameters[M]> } = {
  auto: { code: 0, serves: PROBLEM_TYPES, parameters: {} },
  greedy: { code: 1, serves: PROBLEM_TYPES, parameters: {} },
};

export const METHOD_NAMES = Object.keys(METHODS) as Method[];
