// The soak runs in phases. After each, it waits for the results to expire and reads every process's memory.

import { setTimeout as sleep } from "node:timers/promises";
import { seededRandom } from "../../src/support/random.ts";
import { startRedis } from "../support/redis.ts";
import { checkEnds, checkFlat, type Memory } from "./checks.ts";
import type { Verdict } from "./client.ts";
import { Rig } from "./rig.ts";

export interface Plan {
  readonly seed: string;
  readonly phases: number;
  readonly jobsInPhase: number;
  /** Of each kind: a killed worker, a restart of Redis, and a stall of either client. */
  readonly faultsInPhase: number;
  /** Well under `keepSeconds`, as a result that has expired is rightly lost. */
  readonly stallMs: number;
  /** One for each client. */
  readonly keepSeconds: readonly [number, number];
}

export interface Phase {
  /** So far. */
  readonly jobs: number;
  /** Until its last job ended. */
  readonly seconds: number;
  readonly memory: Memory;
}

export interface Findings {
  /** How often each thing happened. */
  readonly counts: Record<string, number>;
  readonly complaints: string[];
}

/** With no job ending for this long, one has been lost. */
const PATIENCE_MS = 60_000;

/** Runs a phase's jobs, and deals each fault once a seeded share of them has ended. */
async function runJobs(rig: Rig, plan: Plan, numbers: number[], count: (what: string) => void): Promise<Verdict[]> {
  const ended = (): number => rig.witness.ends.size - numbers[0];
  const random = seededRandom(`${plan.seed}/faults/${numbers[0]}`);
  let isOver = false;
  const deal = async (name: string, fault: () => Promise<void>): Promise<void> => {
    const shares = Array.from(
      { length: plan.faultsInPhase },
      (_, i) => (i + 0.1 + 0.7 * random()) / plan.faultsInPhase,
    );
    for (const share of shares) {
      while (!isOver && ended() < share * numbers.length) await sleep(5);
      if (isOver) return;
      count(name);
      await fault();
    }
  };
  const giveUpOnSilence = async (): Promise<void> => {
    for (let [before, since] = [0, Date.now()]; !isOver; await sleep(100)) {
      if (ended() > before) [before, since] = [ended(), Date.now()];
      if (Date.now() - since > PATIENCE_MS) throw new Error(`the phase is stuck after ${before} of its jobs`);
    }
  };
  const shareOf = (client: number): number[] => numbers.filter((number) => number % rig.clients.length === client);
  const runs = Promise.all(rig.clients.map((client, i) => client.call("run", plan.seed, shareOf(i))));
  const [verdicts] = await Promise.all([
    runs.finally(() => (isOver = true)),
    giveUpOnSilence(),
    deal("workers killed", () => rig.killWorker()),
    deal("restarts of Redis", () => rig.restartRedis()),
    ...rig.clients.map((_, i) => deal("stalls of a client", () => rig.stallClient(i, plan.stallMs))),
  ]).finally(() => (isOver = true));
  return verdicts.flat();
}

/** Returns the keys that never went. */
async function waitForExpiry({ witness }: Rig): Promise<string[]> {
  for (const start = Date.now(); ; await sleep(250)) {
    const keys = await witness.leftovers();
    if (keys.length === 0 || Date.now() - start > PATIENCE_MS) return keys;
  }
}

export async function soak(plan: Plan, onPhase?: (phase: Phase) => void): Promise<Findings> {
  const counts: Record<string, number> = {};
  const count = (what: string): void => void (counts[what] = (counts[what] ?? 0) + 1);
  const complaints: string[] = [];
  const phases: Verdict[][] = [];
  const memories: Memory[] = [];
  const rig = new Rig(await startRedis("always"));
  try {
    await rig.start(plan.keepSeconds);
    for (let done = 0; phases.length < plan.phases; done += plan.jobsInPhase) {
      const numbers = Array.from({ length: plan.jobsInPhase }, (_, i) => done + i);
      const start = performance.now();
      phases.push(await runJobs(rig, plan, numbers, count));
      const seconds = (performance.now() - start) / 1000;
      for (const key of await waitForExpiry(rig)) complaints.push(`${key} stays in Redis`);
      const memory = await rig.memory();
      memories.push(memory);
      onPhase?.({ jobs: done + plan.jobsInPhase, seconds, memory });
    }
  } finally {
    await rig.stop();
  }
  const verdicts = phases.flat();
  for (const { treatment, ending = "failed" } of verdicts) count(`${treatment} jobs ${ending}`);
  counts["jobs recovered from a lost lock"] = rig.witness.recoveries;
  const ids = Array.from({ length: plan.phases * plan.jobsInPhase }, (_, number) => String(number));
  const growth = checkFlat(memories[0], memories[memories.length - 1]);
  return { counts, complaints: [...growth, ...checkEnds(ids, verdicts, rig.witness.ends), ...complaints] };
}
