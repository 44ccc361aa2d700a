// Times the engines against each other. Nothing here needs Node.

import { geometricMean, median, quantile } from "../support/statistics.ts";
import type { Case } from "./cases.ts";
import type { EngineName } from "./engines.ts";
import type { Request } from "./sampler.ts";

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
  readonly milliseconds: number;
}

/** Has `sample` called in the process or worker of the request's engine. */
export type Sampler = (request: Request) => Promise<number[]>;

const ENGINES: readonly EngineName[] = ["javascript", "scalar", "simd"];

function timingOf(samples: readonly number[]): Timing {
  const medianMs = median(samples);
  return { medianMs, spread: (quantile(samples, 0.75) - quantile(samples, 0.25)) / medianMs };
}

export async function measure(
  sample: Sampler,
  kind: "loop" | "method",
  cases: readonly Case[],
  index: number,
  { rounds, milliseconds }: Effort,
): Promise<Row> {
  const turns: Record<EngineName, number[][]> = { javascript: [], scalar: [], simd: [] };
  for (let seed = 1; seed <= rounds; seed++)
    for (const engine of ENGINES) turns[engine].push(await sample({ engine, kind, index, seed, milliseconds }));
  const [javascript, scalar, simd] = ENGINES.map((engine) => timingOf(turns[engine].flat()));
  const ratio = median(turns.simd.map((samples, round) => median(turns.javascript[round]) / median(samples)));
  const row = { name: cases[index].name, input: cases[index].input.name, javascript, scalar, simd, ratio };
  if (kind === "method") return row;
  return { ...row, copy: timingOf(await sample({ engine: "simd", kind: "copy", index, seed: 1, milliseconds })) };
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
