// The definitions of the problems, written out plainly, with nothing from src/.

const MAXIMISED = ["independent-set", "clique", "set-packing", "max-coverage"];

export const TRIPLES = {
  "not-both": (a, b) => !(a && b),
  "at-least-one": (a, b) => a || b,
  implies: (a, b) => !a || b,
};

export function senseOf({ type, sense }) {
  return MAXIMISED.includes(type) || sense === "maximize" ? -1 : 1;
}

/** For problems whose labels are indices and whose weights are an array. */
export function isFeasible(problem, selected) {
  const picked = new Set(selected);
  const { type, edges, sets } = problem;
  const joined = (u, v) => edges.some(([a, b]) => (a === u && b === v) || (a === v && b === u));
  const holders = () =>
    Array.from({ length: problem.elements }, (_, e) => selected.filter((s) => sets[s].includes(e)).length);
  switch (type) {
    case "independent-set":
      return edges.every(([u, v]) => !(picked.has(u) && picked.has(v)));
    case "vertex-cover":
      return edges.every(([u, v]) => picked.has(u) || picked.has(v));
    case "clique":
      return selected.every((u) => selected.every((v) => u === v || joined(u, v)));
    case "dominating-set":
      return problem.weights.every((_, v) => picked.has(v) || selected.some((u) => joined(u, v)));
    case "hitting-set":
      return sets.every((set) => set.some((element) => picked.has(element)));
    case "qubo":
      return true;
    case "pseudo-boolean":
      return problem.constraints.every(([kind, a, b]) => TRIPLES[kind](picked.has(a), picked.has(b)));
    case "set-cover":
      return holders().every((count) => count >= 1);
    case "set-packing":
      return holders().every((count) => count <= 1);
    case "set-partitioning":
      return holders().every((count) => count === 1);
  }
  throw new Error(`no definition of ${type}`);
}

export function objectiveOf(problem, selected) {
  const products = (problem.quadratic ?? []).filter(([a, b]) => selected.includes(a) && selected.includes(b));
  const terms = [
    ...selected.map((label) => (problem.weights ?? problem.linear)[label]),
    ...products.map((term) => term[2]),
  ];
  return terms.reduce((sum, term) => sum + term, 0);
}

/** The best objective, or null if nothing is feasible. */
export function bruteForce(problem, { include = [], exclude = [] } = {}) {
  const labels = [...(problem.weights ?? problem.linear).keys()];
  const sense = senseOf(problem);
  let best = null;
  for (let mask = 0; mask < 1 << labels.length; mask++) {
    if (include.some((label) => !((mask >> label) & 1)) || exclude.some((label) => (mask >> label) & 1)) continue;
    const selected = labels.filter((label) => (mask >> label) & 1);
    const objective = objectiveOf(problem, selected);
    if ((best === null || sense * objective < sense * best) && isFeasible(problem, selected)) best = objective;
  }
  return best;
}

/** Equal but for the order of adding. */
export function isClose(a, b) {
  return Math.abs(a - b) <= 1e-10 + 1e-13 * Math.abs(b);
}
