// The race to proofs on the everyday families. A seed makes the instance, and seeds each solver too.

import { ALL_FAMILIES, FAMILIES, type Family, SIZE_NAMES, VARIANTS } from "../everyday/families.ts";
import type { Solver } from "../support/solver.ts";
import { type Flags, seedsOf } from "./flags.ts";
import { errorsIn, type Outcome, outcomeOf, timesToPeersBest } from "./outcome.ts";
import { Scoreboard } from "./scoreboard.ts";

const WARM_UP_SECONDS = 0.5;

interface Course {
  readonly family: string;
  readonly name: string;
  readonly size: number;
}

function coursesOf(family: string, flags: Flags): Course[] {
  const { sizes } = ALL_FAMILIES[family];
  // A choice of sizes leaves out the single instances, unless they are named.
  if (!sizes) return flags.sizes && !flags.families ? [] : [{ family, name: "example", size: 0 }];
  return (flags.sizes ?? SIZE_NAMES)
    .map((size) => sizes[SIZE_NAMES.indexOf(size)] ?? Number(size))
    .filter(Number.isFinite)
    .map((size) => ({ family, name: String(size), size }));
}

/** Runs the code that this family needs, with a seed that is never raced. */
async function warmUp(solvers: readonly Solver[], family: Family): Promise<void> {
  const instance = await family.make(family.sizes?.[0] ?? 0, 0);
  for (const solver of solvers) await outcomeOf(solver, instance, 0, WARM_UP_SECONDS);
}

export async function raceEveryday(solvers: readonly Solver[], flags: Flags): Promise<void> {
  const courses = (flags.families ?? Object.keys(flags.variants ? VARIANTS : FAMILIES))
    .flatMap((family) => coursesOf(family, flags))
    .filter(({ family, name }) => new RegExp(flags.only ?? "").test(`${family}/${name}`));
  if (courses.length === 0) throw new Error("no instances found");

  const names = solvers.map(({ name }) => name);
  const board = new Scoreboard(names, flags);
  for (const [i, { family, name, size }] of courses.entries()) {
    if (family !== courses[i - 1]?.family) await warmUp(solvers, ALL_FAMILIES[family]);
    for (const seed of seedsOf(flags)) {
      const instance = await ALL_FAMILIES[family].make(size, seed);
      const { sense } = instance.model;
      const outcomes: Outcome[] = [];
      for (const solver of solvers)
        outcomes.push(await outcomeOf(solver, instance, seed, flags.timeLimit, flags.variants));
      const toValue = flags.variants ? timesToPeersBest(outcomes, sense) : undefined;
      board.add({ family, name, seed, sense, outcomes, toValue, errors: errorsIn(outcomes, sense) });
    }
  }
  board.finish();
}
