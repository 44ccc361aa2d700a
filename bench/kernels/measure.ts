// Times the engines against each other. Nothing here needs Node.

import { Bench } from "tinybench";
import { geometricMean, median, quantile } from "../support/statistics.ts";
import type { Case } from "./cases.ts";
import type { Engine, EngineName } from "./engines.ts";

export interface Timing {
  readonly medianMs: number;
  /** The interquartile range, as a share of the median. */
  readonly spread: number;
}

export interface Row extends Record<EngineName, Timing> {
  readonly name: string;
  readonly input: string;
  /** JavaScript's time over that of SIMD WebAssembly: the median of the rounds' ratios. */
  readonly ratio: number;
  /** For a loop, the input's way into WebAssembly's memory and the output's way back. */
  readonly copy?: Timing;
}

export interface Effort {
  /** The engines take turns, with a new seed in each round. */
  readonly rounds: number;
  readonly millisecondsEach: number;
}

const ENGINES: readonly EngineName[] = ["javascript", "scalar", "simd"];

async function sample(work: () => unknown, { millisecondsEach }: Effort): Promise<number[]> {
  // Both compilers optimise on another thread, and swap the code in between calls.
  const warmUp = { warmupTime: millisecondsEach, warmupIterations: 2 };
  const bench = new Bench({ time: millisecondsEach, iterations: 3, ...warmUp, retainSamples: true, throws: true });
  const [{ result }] = await bench.add("work", work, { async: false }).run();
  if (result.state !== "completed") throw new Error(`the benchmark ended as ${result.state}`);
  await new Promise((resolve) => setTimeout(resolve));
  return [...(result.latency.samples ?? [])];
}

function timingOf(samples: readonly number[]): Timing {
  const medianMs = median(samples);
  return { medianMs, spread: (quantile(samples, 0.75) - quantile(samples, 0.25)) / medianMs };
}

async function race(
  { name, input }: Case,
  workFor: (engine: EngineName, seed: number) => () => unknown,
  effort: Effort,
): Promise<Row> {
  const rounds: Record<EngineName, number[][]> = { javascript: [], scalar: [], simd: [] };
  for (let seed = 1; seed <= effort.rounds; seed++)
    for (const engine of ENGINES) rounds[engine].push(await sample(workFor(engine, seed), effort));
  const [javascript, scalar, simd] = ENGINES.map((engine) => timingOf(rounds[engine].flat()));
  const ratio = median(rounds.simd.map((samples, round) => median(rounds.javascript[round]) / median(samples)));
  return { name, input: input.name, javascript, scalar, simd, ratio };
}

export async function measureLoop(engines: Record<EngineName, Engine>, loop: Case, effort: Effort): Promise<Row> {
  const workFor = (engine: EngineName, seed: number): (() => void) => {
    const prepared = engines[engine].prepare(loop.task, loop.input, seed);
    return () => prepared.run(loop.count);
  };
  const row = await race(loop, workFor, effort);
  const last = engines.simd.prepare(loop.task, loop.input, 1);
  last.run(1);
  const { length } = last.output();
  return { ...row, copy: timingOf(await sample(() => engines.simd.copy(loop.input, length), effort)) };
}

export function measureMethod(engines: Record<EngineName, Engine>, method: Case, effort: Effort): Promise<Row> {
  return race(method, (engine, seed) => () => engines[engine].solve(method, seed), effort);
}

export interface Summary {
  readonly all: number;
  readonly dense: number;
  readonly lowest: number;
}

/** Geometric means of the loops' ratios, and the lowest of them. */
export function summarise(loops: readonly Row[]): Summary {
  const ratios = loops.map(({ ratio }) => ratio);
  const dense = loops.filter(({ input }) => input === "dense").map(({ ratio }) => ratio);
  return { all: geometricMean(ratios), dense: geometricMean(dense), lowest: Math.min(...ratios) };
}
