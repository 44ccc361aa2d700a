import { generate } from "../../src/generate/index.ts";
import { seededRandom } from "../../src/support/random.ts";
import { Task } from "./tasks.ts";

export interface Input {
  readonly name: string;
  /** The number of vertices, or of sets. */
  readonly size: number;
  /** Each edge's two ends, or each element with each set that holds it, in rising order. */
  readonly ends: Int32Array;
}

export interface Case {
  readonly task: Task;
  readonly name: string;
  readonly input: Input;
  /** The flips, sweeps or steps in one sample. */
  readonly count: number;
}

/** G(n, p), with a path through all its vertices so that the solver settles none before it starts. */
export function randomGraph(name: string, size: number, probability: number): Input {
  const random = seededRandom(name);
  const skip = (): number => 1 + Math.floor(Math.log(1 - random()) / Math.log(1 - probability));
  const ends: number[] = [];
  for (let u = 0; u < size; u++) for (let v = u + 1; v < size; v += skip()) ends.push(u, v);
  return { name, size, ends: Int32Array.from(ends) };
}

export function randomPartition(name: string, size: number, elements: number): Input {
  const { problem } = generate("planted-partition", { sets: size, elements, probability: 0.2 });
  const { sets } = problem as { sets: number[][] };
  const pairs = sets.flatMap((set, index) => set.map((element) => [element, index]));
  return { name, size, ends: Int32Array.from(pairs.sort(([a], [b]) => a - b).flat()) };
}

/** Each loop, with its count on the small, the dense and the large sparse input. */
const LOOPS: readonly (readonly [Task, string, number, number, number])[] = [
  [Task.DeltaC, "ΔC evaluation", 20_000, 5000, 30_000],
  [Task.Sigmoid, "sigmoid acceptance", 3000, 300, 2],
  [Task.Penalties, "penalty increments", 1000, 200, 2],
  [Task.Coarsening, "coarse-net weights", 300, 4, 1],
  [Task.Euler, "Euler steps", 300, 2, 1],
  [Task.Swaps, "swap step", 10_000, 3000, 10_000],
];

export function loopCases(
  inputs = [randomGraph("small", 100, 0.3), randomGraph("dense", 1000, 0.5), randomGraph("sparse", 200_000, 4e-5)],
): Case[] {
  return LOOPS.flatMap(([task, name, ...counts]) =>
    inputs.map((input, i) => ({ task, name, input, count: counts[i] })),
  );
}

export function methodCases(
  graphs = [randomGraph("dense", 400, 0.5), randomGraph("sparse", 1000, 0.008)],
  partition = randomPartition("partition", 200, 50),
): Case[] {
  const methods = [Task.Boltzmann, Task.Adaptive, Task.Multiscale, Task.Attraction, Task.Annealing];
  return methods.flatMap((task) =>
    (task === Task.Multiscale ? [partition] : graphs).map((input) => ({
      task,
      name: Task[task].toLowerCase(),
      input,
      count: 200,
    })),
  );
}
