import type { Encoding } from "../problems/definition.ts";
import { definitionOf, isGraphType, PROBLEM_TYPES } from "../problems/table.ts";
import type { AnyType } from "../problems/types.ts";
import {
  choiceRule,
  COUNT,
  FRACTION,
  NOT_NEGATIVE,
  numberRule,
  type ParameterRule,
  type ParameterRules,
  POSITIVE,
  SWITCH,
} from "./parameters.ts";
import type { Method, MethodParameters } from "./types.ts";

interface MethodEntry<P> {
  /** `MethodCode` in assembly/plans/methods.ts. */
  readonly code: number;
  readonly serves: readonly string[];
  /** Whether it serves linear constraints, and the fields that say what elements need. */
  readonly servesRows?: true;
  readonly parameters: ParameterRules<P>;
}

const typesOf = (encoding: Encoding): AnyType[] =>
  PROBLEM_TYPES.filter((type) => definitionOf(type).encoding === encoding);

const CONFLICTS = typesOf("conflicts");
/** Messages name the covers of sets first. */
const COVERS = typesOf("covers").sort((a, b) => Number(isGraphType(a)) - Number(isGraphType(b)));
const PARTITIONS = typesOf("partitions");
const NETWORKS = typesOf("network");
const CONSTRAINED = [...CONFLICTS, ...COVERS, ...PARTITIONS];

/** Below this, 1 + rate rounds to 1 and the network never cools. */
const RATE = numberRule("a number of at least 1e-15", (value) => value >= 1e-15);

const KEEP = choiceRule("best", "final");

const THETA: ParameterRule = {
  expected: `a number above 0, or "sum"`,
  encode: (value) => (value === "sum" ? 0 : POSITIVE.encode(value)),
  only: PARTITIONS,
};

export const METHODS: { readonly [M in Method]: MethodEntry<MethodParameters[M]> } = {
  auto: { code: 0, serves: PROBLEM_TYPES, servesRows: true, parameters: {} },
  greedy: { code: 1, serves: PROBLEM_TYPES, servesRows: true, parameters: {} },
  boltzmann: {
    code: 2,
    serves: [...CONSTRAINED, ...NETWORKS],
    parameters: {
      runs: COUNT,
      keep: KEEP,
      T0: POSITIVE,
      rate: RATE,
      L: COUNT,
      quiet: COUNT,
      epsilon: { ...POSITIVE, only: CONSTRAINED },
      epsilonGrowth: { ...NOT_NEGATIVE, only: CONSTRAINED },
      Theta: THETA,
      parallel: SWITCH,
    },
  },
  adaptive: {
    code: 3,
    serves: [...CONFLICTS, ...typesOf("clauses")],
    parameters: {
      runs: COUNT,
      alpha: POSITIVE,
      beta: POSITIVE,
      increment: POSITIVE,
      order: choiceRule("fixed", "random"),
    },
  },
  multiscale: {
    code: 4,
    serves: [...COVERS, ...PARTITIONS],
    parameters: {
      runs: COUNT,
      keep: KEEP,
      scale: choiceRule("coarse", "fine", "alternating", "groups"),
      T0: POSITIVE,
      r: RATE,
      quiet: COUNT,
      period: COUNT,
      alpha: POSITIVE,
      delta1: POSITIVE,
      delta2: NOT_NEGATIVE,
      delta3: { ...FRACTION, only: COVERS },
      b: { ...POSITIVE, only: PARTITIONS },
    },
  },
  attraction: {
    code: 5,
    serves: [...CONFLICTS, ...COVERS],
    parameters: {
      runs: COUNT,
      keep: KEEP,
      gamma: POSITIVE,
      dt: { ...POSITIVE, only: CONFLICTS },
      epsilon: NOT_NEGATIVE,
      b: { ...POSITIVE, only: COVERS },
      x0: NOT_NEGATIVE,
      maxSteps: COUNT,
    },
  },
  annealing: {
    code: 6,
    serves: [...CONFLICTS, ...NETWORKS],
    parameters: {
      runs: COUNT,
      keep: KEEP,
      T0: POSITIVE,
      alpha: FRACTION,
      L: COUNT,
      ST: COUNT,
      A: { ...POSITIVE, only: CONFLICTS },
      B: { ...POSITIVE, only: CONFLICTS },
      degreeFactor: SWITCH,
    },
  },
};

export const METHOD_NAMES = Object.keys(METHODS) as Method[];
