// The definitions of the problems, written out plainly, with nothing from src/.

const MAXIMISED = ["independent-set", "clique", "set-packing"];

export function senseOf({ type }) {
  return MAXIMISED.includes(type) ? -1 : 1;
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
  return selected.reduce((sum, label) => sum + problem.weights[label], 0);
}

/** The best objective, or null if nothing is feasible. */
export function bruteForce(problem, { include = [], exclude = [] } = {}) {
  const labels = [...problem.weights.keys()];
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
