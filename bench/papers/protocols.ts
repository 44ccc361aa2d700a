// The ways in which a method is run, beside its defaults.

import type { Method, MethodParameters } from "../../src/index.ts";

export interface Protocol<M extends Method> {
  readonly parameters?: MethodParameters[M];
  readonly polish?: boolean;
}

type Settling = "boltzmann" | "multiscale" | "attraction" | "annealing";

/** As four of the papers report: the final state of one run, neither completed nor pruned. */
export function bareRun<M extends Settling>(parameters: MethodParameters[M]): Protocol<M> {
  return { parameters: { ...parameters, runs: 1, keep: "final" }, polish: false };
}

export const DEFAULTS = {};

/** The control of a method that anneals: no move uphill is ever accepted. */
export const FROZEN = { parameters: { T0: 1e-12 } };

/** The controls of `attraction`: one step, too small to move any cell from its random start. */
export const STILL_EDGES: Protocol<"attraction"> = { parameters: { maxSteps: 1, dt: 1e-30 } };
export const STILL_COVER: Protocol<"attraction"> = { parameters: { maxSteps: 1, gamma: 1e-30, b: 1e-30 } };

/** The control of `adaptive`: the first penalty outweighs the reward and there is no noise, so one sweep ends a run. */
export const UNADAPTED: Protocol<"adaptive"> = { parameters: { alpha: 0.5, beta: 100 } };
