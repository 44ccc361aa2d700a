// JavaScript, scalar WebAssembly and SIMD WebAssembly, behind one interface.

import type { Problem } from "../problems/types.ts";
import { solveSync } from "../solve.ts";
import type { SolveOptions } from "../solving/types.ts";
import { seedWordsOf } from "../support/random.ts";
import { type Case, earlyState, type Input } from "./cases.ts";
import { SPREAD, Task } from "./tasks.ts";
import * as twins from "./twins/index.ts";

/** A loop that is ready to run. It lasts until its engine is next called. */
export interface Prepared {
  run(count: number): void;
  output(): Float64Array;
}

export interface Engine {
  prepare(loop: Case, seed: number): Prepared;
  /** One whole run of a method, from the input's arrays to the variables that it picks. */
  solve(method: Case, seed: number): number[];
  /** Copies the input in and an output of this length out, as a call across the boundary must. */
  copy(input: Input, outputLength: number): void;
}

const seedWords = (seed: number): Int32Array => Int32Array.from(seedWordsOf(seed));

function picked(flags: Float64Array): number[] {
  return [...flags.keys()].filter((index) => flags[index] === 1);
}

const javascript: Engine = {
  prepare({ task, input }, seed) {
    const loop = twins.prepare(task, input.size, input.ends, seedWords(seed), earlyState(input, seed));
    return { run: (count) => twins.run(loop, count), output: () => twins.output(loop) };
  },
  solve: ({ task, input, count }, seed) => picked(twins.solve(task, input.size, input.ends, seedWords(seed), count)),
  copy() {},
};

interface Exports {
  readonly memory: WebAssembly.Memory;
  reset(): void;
  newBytes(length: number): number;
  newInts(length: number): number;
  prepare(task: Task, size: number, ends: number, seed: number, start: number): number;
  run(loop: number, count: number): void;
  output(loop: number): number;
  solve(task: Task, size: number, ends: number, seed: number, steps: number): number;
}

function webAssembly(module: WebAssembly.Module): Engine {
  const fail = (): never => {
    throw new Error("a loop asked to pause, or ran out of memory");
  };
  const instance = new WebAssembly.Instance(module, { host: { pause: fail, outOfMemory: fail } });
  const exports = instance.exports as unknown as Exports;
  const copyIn = (values: Int32Array): number => {
    const address = exports.newInts(values.length);
    new Int32Array(exports.memory.buffer, address, values.length).set(values);
    return address;
  };
  const copyOut = (address: number, length = new Int32Array(exports.memory.buffer, address - 4)[0]): Float64Array =>
    new Float64Array(exports.memory.buffer, address, length).slice();
  return {
    prepare({ task, input }, seed) {
      exports.reset();
      const start = exports.newBytes(input.size);
      new Uint8Array(exports.memory.buffer, start).set(earlyState(input, seed));
      const loop = exports.prepare(task, input.size, copyIn(input.ends), copyIn(seedWords(seed)), start);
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
function solveInPackage({ task, input, count }: Case, seed: number): number[] {
  const parameters = { runs: 1, ...(task === Task.Attraction && { x0: SPREAD, maxSteps: count }) };
  const options = { method: Task[task].toLowerCase(), parameters, seed, polish: false } as SolveOptions;
  return solveSync(problemOf(task, input), options).selected as number[];
}

export function engineOf(loops: WebAssembly.Module | undefined, solvesInPackage: boolean): Engine {
  const engine = loops ? webAssembly(loops) : javascript;
  return solvesInPackage ? { ...engine, solve: solveInPackage } : engine;
}
