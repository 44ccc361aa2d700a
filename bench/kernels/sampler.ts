// Times one engine. Each needs a process or a worker of its own: once any WebAssembly memory has grown, V8 checks every
// typed array for being detached, which slows the JavaScript twins by up to a half.

import { Bench } from "tinybench";
import { type Case, loopCases, methodCases } from "./cases.ts";
import { type Engine, type EngineName, loadEngine } from "./engines.ts";

export interface Request {
  readonly engine: EngineName;
  readonly kind: "loop" | "copy" | "method";
  /** In `loopCases` or `methodCases`. */
  readonly index: number;
  readonly seed: number;
  readonly milliseconds: number;
}

let engine: Engine | undefined;
let loops: Case[] | undefined;
let methods: Case[] | undefined;

function workFor(engine: Engine, { kind, index, seed }: Request): () => unknown {
  if (kind === "method") {
    const method = (methods ??= methodCases())[index];
    return () => engine.solve(method, seed);
  }
  const { task, input, count } = (loops ??= loopCases())[index];
  const prepared = engine.prepare(task, input, seed);
  if (kind === "loop") return () => prepared.run(count);
  prepared.run(1);
  const { length } = prepared.output();
  return () => engine.copy(input, length);
}

/** Each sample's time in milliseconds. */
export async function sample(request: Request): Promise<number[]> {
  engine ??= await loadEngine(request.engine);
  // Both compilers optimise on another thread, and swap the code in between calls.
  const warmUp = { warmupTime: request.milliseconds, warmupIterations: 2 };
  const bench = new Bench({ time: request.milliseconds, iterations: 3, ...warmUp, retainSamples: true, throws: true });
  const [{ result }] = await bench.add("work", workFor(engine, request), { async: false }).run();
  if (result.state !== "completed") throw new Error(`the benchmark ended as ${result.state}`);
  return [...(result.latency.samples ?? [])];
}
