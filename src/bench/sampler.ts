// Times one engine.

import { Bench } from "tinybench";
import { caseOf } from "./cases.ts";
import type { Engine } from "./engines.ts";
import type { Request } from "./messages.ts";

function workFor(engine: Engine, request: Request): () => unknown {
  const one = caseOf(request.case);
  let runs = 0;
  // A run's length depends on its seed, so each sample has another.
  if (request.case.kind === "method") return () => engine.solve(one, 1000 * request.seed + runs++);
  const prepared = engine.prepare(one, request.seed);
  if (!request.isCopying) return () => prepared.run(one.count);
  prepared.run(1);
  const { length } = prepared.output();
  return () => engine.copy(one.input, length);
}

/** Each sample's time in milliseconds. */
export async function sample(engine: Engine, request: Request): Promise<number[]> {
  // Both compilers optimise on another thread, and swap the code in between calls.
  const warmUp = { warmupTime: request.milliseconds, warmupIterations: 2 };
  const bench = new Bench({ time: request.milliseconds, iterations: 3, ...warmUp, retainSamples: true, throws: true });
  const [{ result }] = await bench.add("work", workFor(engine, request), { async: false }).run();
  if (result.state !== "completed") throw new Error(`the benchmark ended as ${result.state}`);
  return [...(result.latency.samples ?? [])];
}
