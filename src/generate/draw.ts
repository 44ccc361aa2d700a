import type { Random } from "../support/random.ts";

export function below(random: Random, count: number): number {
  return Math.floor(random() * count);
}

export function between(random: Random, lowest: number, highest: number): number {
  return lowest + below(random, highest - lowest + 1);
}

export function pick<T>(random: Random, items: readonly T[]): T {
  return items[below(random, items.length)];
}

export function range(count: number): number[] {
  return Array.from({ length: count }, (_, i) => i);
}

export function shuffle<T>(random: Random, items: T[]): T[] {
  for (let i = items.length - 1; i > 0; i--) {
    const j = below(random, i + 1);
    [items[i], items[j]] = [items[j], items[i]];
  }
  return items;
}

/** `size` different numbers below `count` (Floyd). */
export function sample(random: Random, count: number, size: number): number[] {
  const chosen = new Set<number>();
  for (let top = count - size; top < count; top++) {
    const drawn = below(random, top + 1);
    chosen.add(chosen.has(drawn) ? top : drawn);
  }
  return [...chosen].sort((a, b) => a - b);
}

/** Each number below `count` with this probability, in time that grows with the number taken. */
export function eachWithProbability(random: Random, count: number, probability: number): number[] {
  const taken: number[] = [];
  if (probability === 0) return taken;
  const skip = (): number => Math.floor(Math.log(1 - random()) / Math.log1p(-probability));
  for (let i = skip(); i < count; i += 1 + skip()) taken.push(i);
  return taken;
}

export function drawWeights(random: Random, count: number, maxWeight: number): number[] {
  return Array.from({ length: count }, () => between(random, 1, maxWeight));
}
