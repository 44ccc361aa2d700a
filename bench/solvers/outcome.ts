// One run to a proof or the limit, checked against the problem and against the other runs.

import { formatNumber } from "../../src/cli/display.ts";
import { verify } from "../../src/index.ts";
import type { Sense } from "../../src/problems/model.ts";
import type { Instance } from "../support/instances.ts";
import type { Attempt, Solver } from "../support/solver.ts";

export interface Outcome {
  readonly solver: string;
  /** Null without a feasible answer. */
  readonly value: number | null;
  readonly proved: boolean;
  /** Null if it was killed, or is not known. */
  readonly seconds: number | null;
  readonly bound?: number | undefined;
  /** Why its answer is infeasible. */
  readonly violation?: string | undefined;
  readonly timeTo?: Attempt["timeTo"];
}

/** Every solver's outcome on one instance. */
export interface Heat {
  readonly family: string;
  readonly name: string;
  readonly seed: number;
  readonly sense: Sense;
  readonly outcomes: readonly Outcome[];
  /** The milliseconds that the quickest peer, and coverpack, took to the peers' best value. */
  readonly toValue?: { readonly theirs: number; readonly own: number } | undefined;
  readonly errors: readonly string[];
}

/** Recorded values are rounded, and a sum of fractions depends on its order. */
const TOLERANCE = 1e-8;

export async function outcomeOf(
  solver: Solver,
  instance: Instance,
  seed: number,
  seconds: number,
  isTraced = false,
): Promise<Outcome> {
  const request = { seed, seconds, best: undefined, isTraced };
  const attempt = await solver.run(instance, request);
  const { selected, provedMs, elapsedMs, bound } = attempt;
  const verdict = selected && verify(instance.problem, selected);
  const value = verdict?.feasible ? verdict.objective : null;
  return {
    solver: solver.name,
    value,
    proved: value !== null && provedMs !== undefined,
    seconds: elapsedMs === undefined ? null : elapsedMs / 1000,
    bound,
    timeTo: (target) => attempt.timeTo(target),
    violation: verdict?.violations[0]?.message,
  };
}

/** Any value is better than none. */
export function isBetter(value: number | null, other: number | null, sense: Sense): boolean {
  if (value === null || other === null) return value !== null;
  return sense * (other - value) > TOLERANCE * Math.max(1, Math.abs(value));
}

/** Coverpack's outcome is the first. */
export function timesToPeersBest([own, ...peers]: readonly Outcome[], sense: Sense): Heat["toValue"] {
  const best = sense * Math.min(...peers.map(({ value }) => (value === null ? Infinity : sense * value)));
  const timeOf = ({ timeTo }: Outcome): number => timeTo?.(best) ?? Infinity;
  return Number.isFinite(best) ? { theirs: Math.min(...peers.map(timeOf)), own: timeOf(own) } : undefined;
}

/** Infeasible answers, and values that are better than a proof or a bound allows. */
export function errorsIn(outcomes: readonly Outcome[], sense: Sense): string[] {
  return outcomes.flatMap(({ solver, value, proved, bound, violation }) => {
    if (violation) return [`${solver} gave a wrong answer: ${violation}`];
    const limit = proved ? value : (bound ?? null);
    if (limit === null) return [];
    return outcomes
      .filter((other) => isBetter(other.value, limit, sense))
      .map(
        (other) => `${solver} proved ${proved ? "" : "a bound of "}${limit}, but ${other.solver} has ${other.value}`,
      );
  });
}

export function showValue(value: number | null): string {
  return value === null ? "none" : formatNumber(value);
}

export function showSeconds(seconds: number | null): string {
  return seconds === null ? "-" : seconds.toFixed(3);
}
