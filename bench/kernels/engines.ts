// JavaScript, scalar WebAssembly and SIMD WebAssembly, behind one interface. Nothing here needs Node.

import { KERNEL_BASE64 as SCALAR } from "../../build/scalar-twins.ts";
import { KERNEL_BASE64 as SIMD } from "../../build/simd-loops.ts";
import { type Problem, solveSync, type SolveOptions } from "../../src/index.ts";
import { seededRandom } from "../../src/support/random.ts";
import type { Case, Input } from "./cases.ts";
import { SPREAD, Task } from "./tasks.ts";
import * as twins from "./twins/index.ts";

/** A loop that is ready to run. It lasts until its engine is next called. */
export interface Prepared {
  run(count: number): void;
  output(): Float64Array;
}

export interface Engine {
  prepare(task: Task, input: Input, seed: number): Prepared;
  /** One whole run of a method, from the input's arrays to the variables that it picks. */
  solve(method: Case, seed: number): number[];
  /** Copies the input in and an output of this length out, as a call across the boundary must. */
  copy(input: Input, outputLength: number): void;
}

export type EngineName = "javascript" | "scalar" | "simd";

/** As the solver turns a seed into its generator's state. */
function seedWords(seed: number): Int32Array {
  const random = seededRandom(seed);
  return Int32Array.from({ length: 4 }, () => random.int32());
}

function picked(flags: Float64Array): number[] {
  return [...flags.keys()].filter((index) => flags[index] === 1);
}

const javascript: Engine = {
  prepare(task, { size, ends }, seed) {
    const loop = twins.prepare(task, size, ends, seedWords(seed));
    return { run: (count) => twins.run(loop, count), output: () => twins.output(loop) };
  },
  solve: ({ task, input, count }, seed) => picked(twins.solve(task, input.size, input.ends, seedWords(seed), count)),
  copy() {},
};

interface Exports {
  readonly memory: WebAssembly.Memory;
  reset(): void;
  newInts(length: number): number;
  prepare(task: Task, size: number, ends: number, seed: number): number;
  run(loop: number, count: number): void;
  output(loop: number): number;
  solve(task: Task, size: number, ends: number, seed: number, steps: number): number;
}

async function webAssembly(base64: string): Promise<Engine> {
  const fail = (): never => {
    throw new Error("a loop asked to pause, or ran out of memory");
  };
  const bytes = Uint8Array.from(atob(base64), (char) => char.charCodeAt(0));
  const { instance } = await WebAssembly.instantiate(bytes, { host: { pause: fail, outOfMemory: fail } });
  const exports = instance.exports as unknown as Exports;
  const copyIn = (values: Int32Array): number => {
    const address = exports.newInts(values.length);
    new Int32Array(exports.memory.buffer, address, values.length).set(values);
    return address;
  };
  const copyOut = (address: number, length = new Int32Array(exports.memory.buffer, address - 4)[0]): Float64Array =>
    new Float64Array(exports.memory.buffer, address, length).slice();
  return {
    prepare(task, { size, ends }, seed) {
      exports.reset();
      const loop = exports.prepare(task, size, copyIn(ends), copyIn(seedWords(seed)));
      return { run: (count) => exports.run(loop, count), output: () => copyOut(exports.output(loop)) };
    },
    solve({ task, input, count }, seed) {
      exports.reset();
      return picked(copyOut(exports.solve(task, input.size, copyIn(input.ends), copyIn(seedWords(seed)), count)));
    },
    copy({ ends }, outputLength) {
      exports.reset();
      copyOut(copyIn(ends), outputLength);
    },
  };
}

function problemOf(task: Task, { size, ends }: Input): Problem {
  if (task !== Task.Multiscale) return { type: "independent-set", vertices: size, edges: ends };
  const sets = Array.from({ length: size }, (): number[] => []);
  for (let i = 0; i < ends.length; i += 2) sets[ends[i + 1]].push(ends[i]);
  return { type: "set-partitioning", sets, elements: ends[ends.length - 2] + 1 };
}

/** The product itself, which also validates its input, runs in slices and checks its answer. */
function solveInPackage({ task, name, input, count }: Case, seed: number): number[] {
  const parameters = { runs: 1, ...(task === Task.Attraction && { x0: SPREAD, maxSteps: count }) };
  const options = { method: name, parameters, seed, polish: false } as SolveOptions;
  return solveSync(problemOf(task, input), options).selected as number[];
}

export async function loadEngine(name: EngineName): Promise<Engine> {
  if (name === "javascript") return javascript;
  return name === "scalar" ? webAssembly(SCALAR) : { ...(await webAssembly(SIMD)), solve: solveInPackage };
}
