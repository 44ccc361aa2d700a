// Small problems whose numbers run from 1e-100 to 1e100, against a brute force in exact arithmetic.

import seedrandom from "seedrandom";
import { solveSync } from "../../src/index.ts";
import { senseOf } from "./brute-force.ts";
import { range, times } from "./lists.ts";
import { drawWishes, everySelection, judged } from "./wishes.ts";

const MOST_FOR_BRUTE_FORCE = 12;
const WORK_LIMIT = 5e7;

/** Every number here is a whole multiple of 2^-400. */
const exact = (number) => BigInt(Math.round(number * 2 ** 400));
const rounded = (whole) => Number(whole) / 2 ** 400;
const magnitude = (whole) => (whole < 0n ? -whole : whole);
const total = (numbers) => numbers.reduce((sum, number) => sum + exact(number), 0n);

/** A way to make a number huge or tiny, or to leave it. Zeros, infinities and signs stay. */
function drawStretch(random) {
  const pick = (list) => list[Math.floor(random() * list.length)];
  const power = () => Number(`1e${Math.floor(198 * random()) - 99}`);
  const [one, other] = [pick([1e9, 1e15, 2 ** 60, 1e18, 1e36, 1e90, power()]), power()];
  const stretch = pick([
    (x) => (random() < 0.3 ? one : x),
    (x) => x * pick([1, 1, one]),
    (x) => x * pick([1, one, other]),
    (x) => x + pick([0, one]),
    (x) => pick([one, 1.37 * one]) * (1 + 1e-15 * x),
    (x) => (0.5 + random()) * pick([x, x, one]),
    () => (0.5 + random()) * pick([1, one, other]),
    () => (0.5 + random()) * power(),
    () => (0.5 + random()) * 10 ** (40 * random()),
  ]);
  return (x) =>
    x === 0 || x === Infinity ? x : Math.sign(x) * Math.max(1e-100, Math.min(1e100, stretch(Math.abs(x))));
}

export function drawMagnitudes(seed, least, most) {
  const { problem, options } = drawWishes(seed, least, most);
  const random = seedrandom(`magnitudes ${seed}`);
  const stretch = drawStretch(random);
  const signed = random() < 0.2 ? (x) => stretch(random() < 0.3 ? -x : x) : stretch;
  const each = (field, change) => (typeof field === "number" ? change(field) : field?.map(change));
  const someOf = (numbers) => Math.max(-1e100, Math.min(1e100, rounded(total(numbers.filter(() => random() < 0.5)))));
  const row = (constraint) => {
    if (!constraint.terms) return constraint;
    const terms = constraint.terms.map(stretch);
    const bounds = ["atLeast", "atMost", "exactly"].filter((field) => field in constraint).slice(-1);
    return { terms, [bounds[0]]: random() < 0.5 ? constraint[bounds[0]] : someOf(terms) };
  };
  const changes = {
    weights: each(problem.weights, problem.type === "max-coverage" ? stretch : signed),
    linear: each(problem.linear, signed),
    quadratic: problem.quadratic?.map(([a, b, weight]) => [a, b, stretch(weight)]),
    penalties: each(problem.penalties, stretch),
    values: problem.type === "max-coverage" ? each(problem.values, stretch) : undefined,
    offset: each(problem.offset, signed),
    constraints: problem.constraints?.map(row),
  };
  if (problem.budget !== undefined && random() < 0.5) changes.budget = Math.abs(someOf(changes.weights));
  for (const [field, value] of Object.entries(changes)) if (value !== undefined) problem[field] = value;
  return { problem, options };
}

/** How a selection stands with a row: 0 if it holds exactly, 1 if within the tolerance of docs/api.md, and otherwise 2. */
function strainOf({ terms, exactly, atLeast = exactly, atMost = exactly }, selected) {
  const sum = total(selected.map((label) => terms[label]));
  const misses = [atLeast === undefined ? 0n : exact(atLeast) - sum, atMost === undefined ? 0n : sum - exact(atMost)];
  const sizes = terms.filter(Boolean).map(Math.abs);
  const allowed = 3 * ((sizes.length + 2) * 2 ** -52 * rounded(total(sizes)) + 1e-9 * Math.min(1e100, ...sizes));
  return Math.max(...misses.map((miss) => (miss <= 0n ? 0 : rounded(miss) <= allowed ? 1 : 2)));
}

/** The numbers that the objective adds up for a selection. */
function termsOf(problem, { selected, uncovered }) {
  const at = (field, element, fallback) => (typeof field === "number" ? field : (field?.[element] ?? fallback));
  if (problem.type === "max-coverage")
    return times(problem.elements, (element) => (uncovered.includes(element) ? 0 : at(problem.values, element, 1)));
  return [
    problem.offset ?? 0,
    ...selected.map((label) => (problem.weights ?? problem.linear)[label]),
    ...uncovered.map((element) => at(problem.penalties, element, 0)),
    ...(problem.quadratic ?? []).map(([a, b, weight]) => (selected.includes(a) && selected.includes(b) ? weight : 0)),
  ];
}

/** Where brute force is too slow, an answer that no bound may pass: the best of a copy with moderate costs. */
function witnesses(problem, options, rest) {
  const moderate = (x) => (Number.isFinite(x) ? Math.sign(x) * Math.min(1e5, Math.ceil(10 * Math.abs(x))) : x);
  const each = (field) => (typeof field === "number" ? moderate(field) : field?.map(moderate));
  const fields = problem.type === "max-coverage" ? ["values"] : ["weights", "linear", "penalties"];
  const copy = {
    ...problem,
    ...Object.fromEntries(fields.filter((f) => f in problem).map((f) => [f, each(problem[f])])),
  };
  if (problem.quadratic) copy.quadratic = problem.quadratic.map(([a, b, weight]) => [a, b, moderate(weight)]);
  const result = solveSync(copy, { ...options, workLimit: WORK_LIMIT });
  return result.objective === null ? [] : [judged(rest, result.selected)];
}

/** The known answers, and a way to judge any other: its exact objective, and how it stands with the rows. */
function oracleOf(problem, options) {
  const { budget, constraints = [], weights } = problem;
  const rows = constraints
    .filter(({ terms }) => terms)
    .concat(budget === undefined ? [] : { terms: weights, atMost: budget });
  const rest = { ...problem, budget: undefined, constraints: constraints.filter(({ terms }) => !terms) };
  const assessed = (own) =>
    own.broken.length > 0
      ? { strain: 2 }
      : {
          strain: Math.max(0, ...rows.map((row) => strainOf(row, own.selected))),
          objective: total(termsOf(problem, own)),
        };
  const isSmall = (weights ?? problem.linear).length <= MOST_FOR_BRUTE_FORCE;
  const known = (isSmall ? everySelection(rest, options) : witnesses(problem, options, rest)).map(assessed);
  return {
    objectives: known.filter(({ strain }) => strain === 0).map(({ objective }) => objective),
    assess: (selected) => assessed(judged(rest, selected)),
  };
}

function faultIn({ status, selected, objective, bound }, { objectives, assess }, sense) {
  const best = objectives.reduce((a, b) => (sense * b < sense * a ? b : a), objectives[0]);
  const isPast = (figure) => best !== undefined && sense * (figure - best) > magnitude(best) / 10n ** 9n;
  if (status === "infeasible" && best !== undefined) return "it is not infeasible";
  if (bound !== null && isPast(exact(bound))) return `the bound ${bound} is past ${rounded(best)}`;
  if (objective === null) return undefined;
  const own = assess(selected);
  if (own.strain === 2) return `[${selected}] is not feasible`;
  if (magnitude(exact(objective) - own.objective) > magnitude(own.objective) / 10n ** 15n)
    return `the objective is ${rounded(own.objective)}, not ${objective}`;
  if (status === "optimal" && isPast(own.objective)) return `the optimum is ${rounded(best)}, not ${objective}`;
  return undefined;
}

/** What is wrong with whole, shortened and greedy solves, and the seeds whose whole solve ended with no proof. */
export function againstExactArithmetic(first, count, least, most) {
  const [faults, unproved] = [[], []];
  for (const seed of range(count, first)) {
    const { problem, options } = drawMagnitudes(seed, least, most);
    try {
      const oracle = oracleOf(problem, options);
      const full = solveSync(problem, { ...options, workLimit: WORK_LIMIT });
      const cut = solveSync(problem, { ...options, workLimit: Math.min(1e6, full.work / 2) });
      for (const result of [full, cut, solveSync(problem, { ...options, method: "greedy" })]) {
        const fault = faultIn(result, oracle, BigInt(senseOf(problem)));
        if (fault) faults.push(`seed ${seed}, ${problem.type}, ${result.method}, ${result.stoppedBy}: ${fault}`);
      }
      if (full.status !== "optimal" && full.status !== "infeasible") unproved.push(seed);
    } catch (error) {
      faults.push(`seed ${seed}, ${problem.type}: ${error}`);
    }
  }
  return { faults, unproved };
}
