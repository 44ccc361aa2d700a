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

/** About sixty variables, with weights in multiples of `unit`. */
export function mediumProblem(type, unit = 1) {
  const weights = (count, seed) => randomWeights(count, seed).map((weight) => weight * unit);
  const edges = randomEdges(60, type === "clique" ? 1500 : 200);
  if (type === "qubo") {
    const products = weights(200, "products").map((weight) => weight - 20 * unit);
    return {
      type,
      linear: weights(60).map((weight) => weight - 30 * unit),
      quadratic: edges.map((edge, i) => [...edge, products[i]]),
    };
  }
  if (type === "pseudo-boolean") {
    const constraints = edges.slice(0, 120).map((edge, i) => [i % 4 === 0 ? "implies" : "not-both", ...edge]);
    return { type, sense: "maximize", weights: weights(60), constraints };
  }
  if (type === "hitting-set") return { type, sets: randomSets(100, 60, 4).slice(0, 100), weights: weights(60) };
  return type.startsWith("set-")
    ? { type, sets: randomSets(45, 15, 3), weights: weights(60) }
    : { type, edges, weights: weights(60) };
}

export const withoutTimes = (result) => ({ ...result, elapsedMs: 0, timeToBestMs: 0 });
