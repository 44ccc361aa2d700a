// The inputs, and the work of one sample on each.

import { generate } from "../generate/index.ts";
import { seededRandom } from "../support/random.ts";
import { type CaseName, LOOP_INPUTS, LOOPS, METHODS } from "./catalogue.ts";
import { Task } from "./tasks.ts";

export interface Input {
  /** The number of vertices, or of sets. */
  readonly size: number;
  /** Each edge's two ends, or each element with each set that holds it, in rising order. */
  readonly ends: Int32Array;
}

export interface Case {
  readonly task: Task;
  readonly input: Input;
  /** The flips, sweeps or steps in one sample. */
  readonly count: number;
}

/** G(n, p), with a path through all its vertices so that the solver settles none before it starts. */
export function randomGraph(size: number, probability: number): Input {
  const random = seededRandom(size);
  const skip = (): number => 1 + Math.floor(Math.log(1 - random()) / Math.log(1 - probability));
  const ends: number[] = [];
  for (let u = 0; u < size; u++) for (let v = u + 1; v < size; v += skip()) ends.push(u, v);
  return { size, ends: Int32Array.from(ends) };
}

export function randomPartition(size: number, elements: number): Input {
  const { problem } = generate("planted-partition", { sets: size, elements, probability: 0.2 });
  const { sets } = problem as { sets: number[][] };
  const pairs = sets.flatMap((set, index) => set.map((element) => [element, index]));
  return { size, ends: Int32Array.from(pairs.sort(([a], [b]) => a - b).flat()) };
}

/** Units drawn at random, about as many as the adaptive network has on early in a run: 28% of _small_ and 3% of _dense_. */
export function earlyState({ size, ends }: Input, seed: number): Uint8Array {
  const random = seededRandom(seed);
  const share = 14 / (20 + ends.length / size);
  return Uint8Array.from({ length: size }, () => Number(random() < share));
}

const INPUTS: Readonly<Record<string, () => Input>> = {
  "loop small": () => randomGraph(100, 0.3),
  "loop dense": () => randomGraph(1000, 0.5),
  "loop sparse": () => randomGraph(200_000, 4e-5),
  "method dense": () => randomGraph(400, 0.5),
  "method sparse": () => randomGraph(1000, 0.008),
  "method partition": () => randomPartition(200, 50),
};

/** For each loop, on each of its inputs. */
const COUNTS = [
  [20_000, 5000, 30_000],
  [3000, 300, 2],
  [1000, 1000, 2],
  [300, 10, 1],
  [300, 2, 1],
  [10_000, 3000, 10_000],
];
const ATTRACTION_STEPS = 200;

const made: Record<string, Input> = {};

export function caseOf({ kind, name, input }: CaseName, given?: Input): Case {
  const task: Task = ([...LOOPS, ...METHODS] as string[]).indexOf(name);
  const count = kind === "loop" ? COUNTS[task][(LOOP_INPUTS as readonly string[]).indexOf(input)] : ATTRACTION_STEPS;
  const key = `${kind} ${input}`;
  return { task, count, input: given ?? (made[key] ??= INPUTS[key]()) };
}
