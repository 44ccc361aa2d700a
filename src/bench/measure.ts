// Times the engines against each other.

import { geometricMean, median, quantile } from "../support/statistics.ts";
import type { CaseName } from "./catalogue.ts";
import type { EngineName, Request } from "./messages.ts";
import type { BenchmarkReport, BenchmarkRow, Timing } from "./types.ts";

export type Sampler = (engine: EngineName, request: Request) => Promise<number[]>;

const ENGINES: readonly EngineName[] = ["javascript", "scalar", "simd"];

function timingOf(samples: readonly number[]): Timing {
  const medianMs = median(samples);
  return { medianMs, spread: medianMs && (quantile(samples, 0.75) - quantile(samples, 0.25)) / medianMs };
}

export async function measure(
  sample: Sampler,
  name: CaseName,
  rounds: number,
  milliseconds: number,
): Promise<BenchmarkRow> {
  const turns: Record<EngineName, number[][]> = { javascript: [], scalar: [], simd: [] };
  for (let seed = 1; seed <= rounds; seed++)
    for (const engine of ENGINES) turns[engine].push(await sample(engine, { case: name, seed, milliseconds }));
  const [javascript, scalar, simd] = ENGINES.map((engine) => timingOf(turns[engine].flat()));
  const ratio = median(turns.simd.map((samples, round) => median(turns.javascript[round]) / median(samples)));
  const row = { ...name, javascript, scalar, simd, ratio };
  if (name.kind === "method") return row;
  return { ...row, copy: timingOf(await sample("simd", { case: name, seed: 1, milliseconds, isCopying: true })) };
}

export function summarise(rows: readonly BenchmarkRow[]): BenchmarkReport["summary"] {
  const loops = rows.filter(({ kind }) => kind === "loop");
  const ratios = loops.map(({ ratio }) => ratio);
  const dense = loops.filter(({ input }) => input === "dense").map(({ ratio }) => ratio);
  return {
    mean: ratios.length > 0 ? geometricMean(ratios) : null,
    denseMean: dense.length > 0 ? geometricMean(dense) : null,
    lowest: ratios.length > 0 ? Math.min(...ratios) : null,
  };
}
