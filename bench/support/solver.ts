import type { Label } from "../../src/index.ts";
import type { Model } from "../../src/problems/model.ts";
import { solveSync } from "./built.ts";
import type { Instance } from "./instances.ts";

export interface Request {
  readonly seed: number;
  readonly seconds: number;
  /** The solver may stop here. */
  readonly best: number | undefined;
  /** False if `timeTo` will not be asked, which spares a solver reporting each improvement. */
  readonly isTraced?: boolean;
}

export interface Attempt {
  /** Absent if nothing feasible was found. */
  readonly selected?: Label[] | undefined;
  /** When optimality was proved, if it was. */
  readonly provedMs?: number | undefined;
  /** The whole solve. Absent if it was killed, or the solver does not say. */
  readonly elapsedMs?: number | undefined;
  /** It claims that no answer is better than this. */
  readonly bound?: number | undefined;
  /** When an objective this good was first reached, not counting reading the file; infinite if never, NaN if not known. */
  timeTo(target: number): number;
}

export interface Solver {
  readonly name: string;
  serves(instance: Instance): boolean;
  run(instance: Instance, request: Request): Attempt | Promise<Attempt>;
  /** Ends its process, if it keeps one. */
  stop?(): void;
}

/** Published values are rounded, so the target is eased by their last digit or so. */
export function eased(target: number, { sense }: Model): number {
  return Number.isInteger(target) ? target : target + sense * 1e-9 * Math.abs(target);
}

export function reaches(objective: number, target: number, model: Model): boolean {
  return model.sense * objective <= model.sense * eased(target, model);
}

export type Trace = readonly { readonly ms: number; readonly objective: number }[];

export function timeInTrace(trace: Trace, model: Model): (target: number) => number {
  return (target) => trace.find(({ objective }) => reaches(objective, target, model))?.ms ?? Infinity;
}

export function coverpack(): Solver {
  return {
    name: "coverpack",
    serves: () => true,
    run({ problem, model }, { seed, seconds, best }) {
      const timeLimitMs = 1000 * seconds;
      const target = best === undefined ? undefined : eased(best, model);
      const { status, objective, bound, selected, elapsedMs, timeToBestMs, stoppedBy } = solveSync(problem, {
        seed,
        timeLimitMs,
        target,
      });
      return {
        selected: objective === null ? undefined : selected,
        provedMs: status === "optimal" ? elapsedMs : undefined,
        elapsedMs,
        bound: status === "infeasible" ? model.sense * Infinity : (bound ?? undefined),
        timeTo(value) {
          if (objective === value) return timeToBestMs ?? Infinity;
          const hasPassed = objective !== null && reaches(objective, value, model);
          if (!hasPassed && stoppedBy !== "target") return Infinity;
          // The same seed takes the same path, so a second run finds when it passed this value, or would have.
          const again = solveSync(problem, {
            seed,
            timeLimitMs: (hasPassed ? 2 : 1) * timeLimitMs,
            target: eased(value, model),
          });
          return again.objective !== null && reaches(again.objective, value, model)
            ? (again.timeToBestMs ?? Infinity)
            : Infinity;
        },
      };
    },
  };
}
