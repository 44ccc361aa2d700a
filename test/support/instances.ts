// Seeded instances that are too large for brute force.

import seedrandom from "seedrandom";

export function randomEdges(size, count, seed = "edges") {
  const random = seedrandom(seed);
  return Array.from({ length: count }, () => {
    const u = Math.floor(random() * size);
    return [u, (u + 1 + Math.floor(random() * (size - 1))) % size];
  });
}

export function randomWeights(count, seed = "weights") {
  const random = seedrandom(seed);
  return Array.from({ length: count }, () => 1 + Math.floor(random() * 50));
}

/** Random sets, and one for each element alone, so that a cover and a partition exist. */
export function randomSets(count, elements, size, seed = "sets") {
  const random = seedrandom(seed);
  const sets = Array.from({ length: count }, () => Array.from({ length: size }, () => Math.floor(random() * elements)));
  return [...sets, ...Array.from({ length: elements }, (_, element) => [element])];
}

/** No search proves this optimal in a test's time. */
export const HARD = { type: "independent-set", edges: randomEdges(600, 9000) };
