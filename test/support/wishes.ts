// Small problems with every mix of budgets, demands and limits, and what they mean, with nothing from src/.

import seedrandom from "seedrandom";
import { senseOf, TRIPLES } from "./brute-force.ts";
import { times } from "./lists.ts";

const COVERS = ["set-cover", "hitting-set", "dominating-set"];
const GRAPHS = ["independent-set", "vertex-cover", "clique", "dominating-set"];
export const TYPES = [
  ...GRAPHS,
  "set-cover",
  "hitting-set",
  "set-packing",
  "set-partitioning",
  "max-coverage",
  "pseudo-boolean",
  "qubo",
];
/** Every number here is a multiple of 0.05, so this is far above rounding and far below any real difference. */
export const EPSILON = 1e-7;

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

function drawConstraint(random, size, index) {
  const below = (count) => Math.floor(random() * count);
  const kind = below(7);
  if (kind === 0) return [Object.keys(TRIPLES)[below(3)], below(size), below(size)];
  const name = random() < 0.5 ? { name: `rule ${index}` } : {};
  const scale = kind < 5 ? 1 : random() < 0.5 ? 2 : 0.7;
  const most = 1 + below(kind === 1 ? size : Math.ceil(size / 2));
  const bounds = [
    { atMost: most },
    { atMost: most },
    { atLeast: below(3) },
    { exactly: most },
    { atLeast: 1, atMost: most },
  ][below(5)];
  for (const field in bounds) bounds[field] = Number((scale * bounds[field]).toFixed(1));
  if (kind === 1) return { ...bounds, ...name };
  if (kind < 5) return { labels: times(1 + below(size), () => below(size)), ...bounds, ...name };
  return {
    terms: times(size, () => (random() < 0.4 ? 0 : Number((scale * (below(5) - 1)).toFixed(1)))),
    ...bounds,
    ...name,
  };
}

/** A problem of the type, with labels that are indices, and options for it. The seed's bits choose its fields. */
export function drawWishes(seed, least = 1, most = 9) {
  const random = seedrandom(`wishes ${seed}`);
  const below = (count) => Math.floor(random() * count);
  const type = TYPES[seed % TYPES.length];
  const has = (bit) => (Math.floor(seed / TYPES.length) >> bit) & 1;
  const size = least + below(most - least + 1);
  const amounts = [() => 1, () => 1 + below(9), () => below(4), () => (1 + below(30)) / 10];
  const amount = amounts[below(4)];
  const weight = random() < 0.15 ? () => below(9) - 3 : amount;
  const weights = times(size, weight);
  const density = size > 12 ? (2 + 3 * random()) / size : 0.15 + 0.5 * random();
  const subset = (count) => times(count, (i) => i).filter(() => random() < density);
  const repeated = (list) => (random() < 0.1 ? [...list, ...list.slice(0, 1)] : list);

  const problem = { type, weights };
  let elements = size > 12 ? size + below(size) : 1 + below(7);
  if (GRAPHS.includes(type)) {
    const sparseness = random() < 0.3 ? 0.2 : 1;
    const pairs = times(size, (u) =>
      subset(u + Number(random() < 0.05)).map((v) => (random() < 0.5 ? [u, v] : [v, u])),
    );
    Object.assign(problem, { vertices: size, edges: repeated(pairs.flat().filter(() => random() < sparseness)) });
    if (type === "dominating-set") problem.directed = random() < 0.3;
    elements = size;
  } else if (type === "hitting-set") {
    Object.assign(problem, {
      elements: size,
      sets: times(elements, () => repeated([...new Set([...subset(size), below(size)])])),
    });
  } else if (type === "qubo") {
    return {
      problem: { type, linear: weights, quadratic: times(size, () => [below(size), below(size), below(9) - 5]) },
      options: { seed },
    };
  } else if (type === "pseudo-boolean") {
    Object.assign(problem, {
      sense: has(1) ? "maximize" : "minimize",
      variables: size,
      offset: has(2) * 3,
      constraints: [],
    });
  } else {
    const sets = times(size, () => subset(elements));
    for (let element = 0; element < elements; element++) if (random() < 0.9) sets[below(size)].push(element);
    Object.assign(problem, { elements, sets });
  }
  // Packed, as a few short lists of 0 and 1 would be taken for a matrix.
  const { sets } = problem;
  if (sets)
    problem.sets = {
      offsets: [0, ...sets.map((_, i) => sum(sets.slice(0, i + 1).map((set) => set.length)))],
      members: sets.flat(),
    };

  const byElement = (make) => (random() < 0.25 ? make() : times(elements, make));
  const count = () => [0, 1, 1, 1, 1, 2, 2, 3][below(8)];
  const isCover = COVERS.includes(type);
  if (has(0)) problem.constraints = times(1 + below(3), (i) => drawConstraint(random, size, i));
  if (has(1) && type === "set-packing") problem.capacities = byElement(count);
  if (has(1) && (isCover || type === "set-partitioning" || type === "max-coverage")) problem.demands = byElement(count);
  if (has(2) && (isCover || type === "set-partitioning"))
    problem.penalties = byElement(() => (random() < 0.2 ? Infinity : random() < 0.2 ? 0 : amount()));
  if (has(3) && (isCover || type === "max-coverage")) problem.values = byElement(amounts[below(4)]);
  if (has(4) && isCover) problem.coverage = [0, 0.3, 0.5, 0.7, 0.8, 0.95, 1][below(7)];
  if (type === "max-coverage") problem.budget = Math.round(6 * random() * sum(weights.map(Math.abs))) / 10;

  const options = { seed };
  if (random() < 0.15) Object.assign(options, { include: [0], exclude: size > 1 && random() < 0.7 ? [size - 1] : [] });
  if (random() < 0.15) options.initial = subset(size);
  return { problem, options };
}

/** For each element, the labels that hold it. Null for a type that has no elements. */
function holdersOf({ type, sets, edges, directed, elements, weights }) {
  const lists = sets && sets.offsets.slice(1).map((end, i) => sets.members.slice(sets.offsets[i], end));
  if (type === "hitting-set") return lists.map((list) => [...new Set(list)]);
  if (lists) return times(elements, (element) => [...lists.keys()].filter((set) => lists[set].includes(element)));
  if (type !== "dominating-set") return null;
  const reaches = (u, v) =>
    u === v || edges.some(([a, b]) => (a === u && b === v) || (!directed && a === v && b === u));
  return weights.map((_, v) => [...weights.keys()].filter((u) => reaches(u, v)));
}

function holds(constraint, picked) {
  if (Array.isArray(constraint)) return TRIPLES[constraint[0]](picked.has(constraint[1]), picked.has(constraint[2]));
  const { labels, terms, exactly, atLeast = exactly ?? -Infinity, atMost = exactly ?? Infinity } = constraint;
  const total = sum([...picked].map((label) => (terms ? terms[label] : Number(!labels || labels.includes(label)))));
  return total > atLeast - EPSILON && total < atMost + EPSILON;
}

function keepsToEdges({ type, edges }, picked) {
  if (type === "independent-set") return edges.every(([u, v]) => !(picked.has(u) && picked.has(v)));
  if (type === "vertex-cover") return edges.every(([u, v]) => picked.has(u) || picked.has(v));
  const joined = (u, v) => u === v || edges.some(([a, b]) => (a === u && b === v) || (a === v && b === u));
  return type !== "clique" || [...picked].every((u) => [...picked].every((v) => joined(u, v)));
}

/** A selection's objective, cost and short elements, and the parts of the problem that it breaks, as a conflict names them. */
export function judged(problem, selected, holders = holdersOf(problem)) {
  const {
    type,
    demands,
    capacities,
    penalties,
    values,
    coverage,
    budget,
    constraints = [],
    quadratic = [],
    offset = 0,
  } = problem;
  const at = (field, element, fallback) => (typeof field === "number" ? field : (field?.[element] ?? fallback));
  const picked = new Set(selected);
  const termsWhere = (keeps) =>
    sum(quadratic.map(([a, b, weight]) => (keeps(a, b) && picked.has(a) && picked.has(b) ? weight : 0)));
  const cost = sum(selected.map((label) => (problem.weights ?? problem.linear)[label])) + termsWhere((a, b) => a === b);
  const broken = constraints.flatMap((constraint, i) =>
    holds(constraint, picked) ? [] : [`constraint ${constraint.name ?? i}`],
  );
  const uncovered = [];
  let [paid, reached, total] = [0, 0, 0];
  holders?.forEach((labels, element) => {
    const count = labels.filter((label) => picked.has(label)).length;
    const demand = type === "set-packing" ? 0 : at(demands, element, 1);
    const capacity =
      type === "set-packing" ? at(capacities, element, 1) : type === "set-partitioning" ? demand : Infinity;
    const isFree = type === "max-coverage" || (coverage !== undefined && penalties === undefined);
    const penalty = isFree ? 0 : at(penalties, element, Infinity);
    total += at(values, element, 1);
    if (count < demand) uncovered.push(element);
    else reached += at(values, element, 1);
    if (count > capacity || (count < demand && penalty === Infinity)) broken.push(`element ${element}`);
    else if (count < demand) paid += penalty;
  });
  if (reached < coverage * total - EPSILON) broken.push("constraint coverage");
  if (cost > budget + EPSILON) broken.push("constraint budget");
  if (!keepsToEdges(problem, picked)) broken.push("edges");
  const products = termsWhere((a, b) => a !== b);
  return {
    selected,
    objective: type === "max-coverage" ? reached : cost + paid + offset + products,
    cost,
    uncovered,
    broken,
  };
}

/** Every selection that keeps to `include` and `exclude`, judged, and marked if it is feasible and polished. */
export function everySelection(problem, { include = [], exclude = [] }) {
  const { type } = problem;
  const labels = [...(problem.weights ?? problem.linear).keys()];
  const holders = holdersOf(problem);
  const all = times(1 << labels.length, (mask) => {
    const selected = labels.filter((label) => (mask >> label) & 1);
    const isAllowed =
      include.every((label) => selected.includes(label)) && !exclude.some((label) => selected.includes(label));
    return isAllowed ? judged(problem, selected, holders) : undefined;
  });
  const isNeverPolished = ["set-partitioning", "pseudo-boolean", "qubo"].includes(type);
  const dropsPicks = senseOf(problem) > 0 || type === "max-coverage";
  const isAsGood = (other, own) =>
    other?.broken.length === 0 && senseOf(problem) * (other.objective - own.objective) < EPSILON;
  return all.flatMap((own, mask) => {
    if (!own) return [];
    const isLoose = (label) => Boolean((mask >> label) & 1) === dropsPicks && isAsGood(all[mask ^ (1 << label)], own);
    return { ...own, isPolished: isNeverPolished || !labels.some(isLoose) };
  });
}
