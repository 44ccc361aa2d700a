import { invalidOption } from "../support/errors.ts";
import type { Random } from "../support/random.ts";
import { below, between, eachWithProbability, pick, range, sample, shuffle } from "./draw.ts";

export interface DrawnSets {
  readonly elements: number;
  readonly sets: number[][];
  /** Sets that are a partition. */
  readonly planted?: number[];
}

/** Each element with this probability, and never none. */
function randomSet(random: Random, elements: number, probability: number): number[] {
  const set = eachWithProbability(random, elements, probability);
  return set.length > 0 ? set : [below(random, elements)];
}

export function randomCover(random: Random, count: number, elements: number, probability: number): DrawnSets {
  const sets = range(count).map(() => randomSet(random, elements, probability));
  const isHeld = new Uint8Array(elements);
  for (const set of sets) for (const element of set) isHeld[element] = 1;
  for (const element of range(elements)) if (!isHeld[element]) pick(random, sets).push(element);
  return { elements, sets };
}

/** The parts of a partition, shuffled in among the other sets. */
function hide(random: Random, elements: number, parts: number[][], others: number[][]): DrawnSets {
  const sets = shuffle(random, [...parts, ...others]);
  const isPart = new Set(parts);
  return { elements, sets, planted: range(sets.length).filter((set) => isPart.has(sets[set])) };
}

export function plantedPartition(
  random: Random,
  count: number,
  elements: number,
  probability: number,
  partCount: number,
): DrawnSets {
  if (partCount > Math.min(count, elements)) {
    throw invalidOption(`${partCount} parts need at least as many sets and elements`);
  }
  const parts = range(partCount).map((): number[] => []);
  shuffle(random, range(elements)).forEach((element, i) =>
    parts[i < partCount ? i : below(random, partCount)].push(element),
  );
  for (const part of parts) part.sort((a, b) => a - b);
  return hide(
    random,
    elements,
    parts,
    range(count - partCount).map(() => randomSet(random, elements, probability)),
  );
}

/** The fewest sets that partition the elements in `open`, a bit mask, by exhaustive search. */
function smallestPartition(masks: readonly number[], open: number): number[] | undefined {
  if (open === 0) return [];
  let best: number[] | undefined;
  masks.forEach((mask, set) => {
    const rest = mask & open & -open && (mask & open) === mask ? smallestPartition(masks, open ^ mask) : undefined;
    if (rest && (!best || rest.length + 1 < best.length)) best = [set, ...rest];
  });
  return best;
}

const LARGEST_SMALL_SET = 5;

/** 10 to 12 elements, sets of 1 to 5, its optimum, and an element without which no partition is smaller. */
function smallPartition(random: Random): DrawnSets & { planted: number[]; port: number } {
  for (;;) {
    const elements = between(random, 10, 12);
    const parts: number[][] = [];
    for (const left = shuffle(random, range(elements)); left.length > 0;)
      parts.push(left.splice(0, between(random, 1, LARGEST_SMALL_SET)));
    const others = range(between(random, 15, 24) - parts.length).map(() =>
      sample(random, elements, between(random, 1, LARGEST_SMALL_SET)),
    );
    const { sets } = hide(random, elements, parts, others);
    const masks = sets.map((set) => set.reduce((mask, element) => mask | (1 << element), 0));
    const all = 2 ** elements - 1;
    const planted = smallestPartition(masks, all) ?? [];
    const port = range(elements).find(
      (element) => (smallestPartition(masks, all ^ (1 << element))?.length ?? Infinity) >= planted.length,
    );
    if (port !== undefined) return { elements, sets, planted, port };
  }
}

/** Small instances in a chain. A set that joins two holds their ports, so using it saves nothing. */
export function composedPartition(random: Random, parts: number): DrawnSets {
  const whole = { elements: 0, sets: [] as number[][], planted: [] as number[] };
  let previousPort: number | undefined;
  for (let part = 0; part < parts; part++) {
    const { elements, sets, planted, port } = smallPartition(random);
    const first = whole.elements;
    whole.planted.push(...planted.map((set) => whole.sets.length + set));
    whole.sets.push(...sets.map((set) => set.map((element) => first + element)));
    if (previousPort !== undefined) whole.sets.push([previousPort, first + port]);
    previousPort = first + port;
    whole.elements += elements;
  }
  return whole;
}
