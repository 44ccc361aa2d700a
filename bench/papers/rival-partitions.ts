// Random sets seldom form a partition of many elements. If only one is planted, every answer is then the optimum.

import { range, shuffle } from "../../src/generate/draw.ts";
import { generate, type GeneratedSets } from "../../src/generate/index.ts";
import { solveSync } from "../../src/index.ts";
import { seededRandom } from "../../src/support/random.ts";
import { fewestInPartition } from "../baselines/exact-cover.ts";

export interface Shape {
  readonly sets: number;
  readonly elements: number;
  readonly probability: number;
  readonly seed: number;
}

export interface Rivals {
  readonly problem: GeneratedSets;
  readonly smaller: number[];
  /** Twice as many sets as `smaller`. */
  readonly larger: number[];
}

/** Two unrelated partitions among random sets, whose size lies between those of the two partitions' own sets. */
export function rivalPartitions({ sets: count, elements, probability, seed }: Shape): Rivals {
  const parts = Math.max(2, Math.floor(Math.min(Math.SQRT1_2 / probability, count / 3, elements / 2)));
  const plant = (sets: number, parts: number, name: string): ReturnType<typeof generate<"planted-partition">> =>
    generate("planted-partition", { sets, elements, probability, parts, seed: `${name} ${seed}` });
  const [first, second] = [plant(count - 2 * parts, parts, "smaller"), plant(2 * parts, 2 * parts, "larger")];
  const sets = [...first.problem.sets, ...second.problem.sets];
  const order = shuffle(seededRandom(`order ${seed}`), range(count));
  return {
    problem: { ...first.problem, sets: order.map((set) => sets[set]) },
    smaller: range(count).filter((place) => first.planted!.includes(order[place])),
    larger: range(count).filter((place) => order[place] >= first.problem.sets.length),
  };
}

const MOST_NODES = 5000;
const MOST_TICKS = 2e8;

/** Exhaustive search is quick on dense problems, and `auto` on sparse ones. Neither limit depends on the clock. */
export function fewestSets({ problem, smaller }: Rivals): { count: number; isProved: boolean } {
  const count = fewestInPartition(problem, MOST_NODES);
  if (count !== undefined) return { count, isProved: true };
  const { selected, status } = solveSync(problem, { initial: smaller, workLimit: MOST_TICKS });
  return { count: selected.length, isProved: status === "optimal" };
}
