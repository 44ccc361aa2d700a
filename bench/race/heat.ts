// Every solver's runs on one instance.

import { verify } from "../../src/index.ts";
import type { Sense } from "../../src/problems/model.ts";
import { median } from "../../src/support/statistics.ts";
import { type Flags, seedsOf } from "../solvers/flags.ts";
import { isGeneral, OURS } from "../solvers/lineup.ts";
import { type Entry, type Instance, instanceOf } from "../support/instances.ts";
import type { Attempt, Solver } from "../support/solver.ts";
import { coldTimeTo } from "./cold.ts";

/** Medians over the seeds. As this is stored as JSON, null stands for no answer, for never and for not known. */
export interface Standing {
  readonly solver: string;
  readonly value: number | null;
  /** To the best of the peers' values. */
  readonly ms: number | null;
  /** Of the first seed, in a heat with general solvers. */
  readonly proofMs: number | null;
}

export interface Heat {
  readonly family: string;
  readonly name: string;
  readonly sense: Sense;
  readonly best: number | null;
  /** The reference value is only the best that a peer once found. */
  readonly isPeers: boolean;
  readonly own: Standing;
  readonly peers: readonly Standing[];
  /** `own.ms` again, in a new process. */
  readonly coldMs: number | null;
}

interface Series {
  readonly solver: Solver;
  readonly attempts: readonly Attempt[];
  /** The median objective, times the sense. */
  readonly cost: number;
}

const orNull = (number: number | undefined): number | null =>
  number !== undefined && Number.isFinite(number) ? number : null;

function costOf({ selected }: Attempt, { problem, model }: Instance, solver: Solver): number {
  const verdict = selected && verify(problem, selected);
  if (verdict?.feasible === false) {
    console.error(`${solver.name} gave a wrong answer: ${verdict.violations[0].message}`);
    if (solver.name === OURS) process.exitCode = 1;
  }
  return verdict?.feasible ? model.sense * verdict.objective : Infinity;
}

/** General solvers are far behind where there is a specialist, so they race only where none is or the aim is a proof. */
function fieldFor(solvers: readonly Solver[], instance: Instance, { family }: Entry, flags: Flags): Solver[] {
  const able = solvers.filter((solver) => solver.serves(instance));
  const hasSpecialist = able.some((solver) => solver.name !== OURS && !isGeneral(solver));
  return hasSpecialist && !flags.prove?.includes(family) ? able.filter((solver) => !isGeneral(solver)) : able;
}

export async function runHeat(solvers: readonly Solver[], entry: Entry, flags: Flags): Promise<Heat> {
  const instance = { ...instanceOf(entry.load()), path: entry.path };
  const { sense } = instance.model;
  const field = fieldFor(solvers, instance, entry, flags);
  const seeds = seedsOf(flags);
  // A value that is only a peer's may be beaten, so nobody stops there.
  const best = entry.isPeers ? undefined : entry.best;
  const all: Series[] = [];
  let seconds = flags.timeLimit;
  for (const solver of field) {
    const attempts: Attempt[] = [];
    for (const seed of isGeneral(solver) ? seeds.slice(0, 1) : seeds) {
      const isToProof = seed === seeds[0] && field.some(isGeneral) && (solver.name === OURS || isGeneral(solver));
      attempts.push(
        await solver.run(
          instance,
          isToProof ? { seed, seconds: flags.timeLimit, best: undefined } : { seed, seconds, best },
        ),
      );
    }
    all.push({ solver, attempts, cost: median(attempts.map((attempt) => costOf(attempt, instance, solver))) });
    // Once a peer has reached the best known value, a later one that takes longer has lost.
    const ms =
      solver.name === OURS || best === undefined ? NaN : median(attempts.map((attempt) => attempt.timeTo(best)));
    if (ms / 1000 < seconds) seconds = Math.min(seconds, 0.05 + ms / 1000);
  }
  const [own, ...peers] = all;
  const target = sense * Math.min(...peers.map(({ cost }) => cost));
  const timesOf = ({ attempts }: Series): number[] =>
    attempts.map((attempt) => (Number.isFinite(target) ? attempt.timeTo(target) : Infinity));
  const standingOf = (series: Series, times = timesOf(series)): Standing => ({
    solver: series.solver.name,
    value: orNull(sense * series.cost),
    ms: orNull(median(times)),
    proofMs: field.some(isGeneral) ? orNull(series.attempts[0].provedMs) : null,
  });
  const times = timesOf(own);
  const middleSeed = seeds[times.indexOf(median(times))];
  const coldMs = median(times) < Infinity ? orNull(coldTimeTo(target, instance, middleSeed, flags.timeLimit)) : null;
  const { family, name, isPeers = false } = entry;
  return {
    family,
    name,
    sense,
    best: entry.best ?? null,
    isPeers,
    own: standingOf(own, times),
    peers: peers.map((peer) => standingOf(peer)),
    coldMs,
  };
}
