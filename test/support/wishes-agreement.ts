// What is wrong with solves and lists of small problems, by brute force.

import { enumerateSync, solveSync, verify } from "../../src/index.ts";
import { senseOf } from "./brute-force.ts";
import { range } from "./lists.ts";
import { drawWishes, EPSILON, everySelection } from "./wishes.ts";

const isNear = (a, b) => Math.abs(a - b) < EPSILON;
const keyOf = ({ selected }) => selected.join();
const distance = (a, b) =>
  a.selected.length + b.selected.length - 2 * a.selected.filter((label) => b.selected.includes(label)).length;

function* faultsOfAnswer(result, all) {
  const own = all.find((selection) => keyOf(selection) === keyOf(result));
  if (own?.broken.length !== 0) return yield `[${keyOf(result)}] is not feasible`;
  if (!isNear(own.objective, result.objective)) yield `the objective is ${own.objective}, not ${result.objective}`;
  if (!isNear(own.cost, result.cost)) yield `the cost is ${own.cost}, not ${result.cost}`;
  if (own.uncovered.join() !== result.uncovered.join()) yield `[${own.uncovered}] are short, not [${result.uncovered}]`;
}

function* faultsOfConflict({ elements, constraints, minimal }, all) {
  const parts = [...elements.map((label) => `element ${label}`), ...constraints.map((name) => `constraint ${name}`)];
  const canHold = (some) => all.some(({ broken }) => !broken.some((part) => part === "edges" || some.includes(part)));
  if (canHold(parts)) yield `the conflict ${parts} can hold`;
  if (!minimal || !parts.every((part) => canHold(parts.filter((other) => other !== part))))
    yield `the conflict ${parts} is not minimal`;
}

function* faultsOfSolve(problem, options, all, best) {
  const result = solveSync(problem, options);
  if (result.status !== (best ? "optimal" : "infeasible")) return yield `the status is ${result.status}`;
  if (!best) return yield* faultsOfConflict(result.conflict, all);
  yield* faultsOfAnswer(result, all);
  if (!isNear(result.objective, best.objective)) yield `the optimum is ${best.objective}, not ${result.objective}`;
}

function* faultsOfGreedy(problem, options, all, best) {
  const result = solveSync(problem, { ...options, method: "greedy" });
  if (result.objective !== null) yield* faultsOfAnswer(result, all);
  if (result.status === "infeasible" && best) yield "greedy says infeasible";
  if (result.status === "optimal" && !isNear(result.objective, best.objective)) yield "greedy says optimal";
}

function* faultsOfVerify(problem, all, seed) {
  const own = all[seed % all.length];
  const { feasible, objective } = verify(problem, own.selected);
  if (feasible !== (own.broken.length === 0) || (feasible && !isNear(objective, own.objective)))
    yield `verify misjudges [${keyOf(own)}]`;
}

function* faultsOfList(problem, options, all, feasible) {
  const { polish = true, ordered = true, within = Infinity, differBy = 1, count = Infinity } = options;
  const rank = ({ objective }) => senseOf(problem) * objective;
  let left = feasible.filter((own) => (own.isPolished || !polish) && rank(own) < rank(feasible[0]) + within + EPSILON);
  const list = enumerateSync(problem, options);
  let listed = 0;
  for (const result of list) {
    yield* faultsOfAnswer(result, all);
    if (!left.some((own) => keyOf(own) === keyOf(result))) return yield `[${keyOf(result)}] should not be listed`;
    if (ordered && !isNear(rank(result), rank(left[0]))) return yield `[${keyOf(result)}] is listed too soon`;
    const isBest = isNear(rank(result), rank(feasible[0]));
    if (result.status === "optimal" ? !isBest : isBest && ordered)
      yield `[${keyOf(result)}] is listed as ${result.status}`;
    left = left.filter((own) => distance(own, result) >= differBy);
    listed++;
  }
  if (listed < count && left.length > 0) yield `[${keyOf(left[0])}] is not listed`;
  if (listed > count || list.complete !== listed < count) yield `the list of ${listed} ends with ${list.stoppedBy}`;
}

/** The options of `enumerate` for a seed: the defaults, and one other mix. */
function listsFor(seed) {
  const pick = (choices, period) => choices[Math.floor(seed / period) % choices.length];
  const mix = {
    polish: pick([true, true, false], 13),
    ordered: pick([true, false], 7),
    within: pick([undefined, 0, 2], 5),
  };
  return [{}, { ...mix, differBy: pick([1, 2, 3, 1], 17), count: pick([undefined, 3], 19) }];
}

export function faultsAgainstBruteForce(first, count, least, most) {
  return range(count, first).flatMap((seed) => {
    const { problem, options } = drawWishes(seed, least, most);
    const all = everySelection(problem, options);
    const feasible = all
      .filter(({ broken }) => broken.length === 0)
      .sort((a, b) => senseOf(problem) * (a.objective - b.objective));
    try {
      const faults = [
        ...faultsOfSolve(problem, options, all, feasible[0]),
        ...faultsOfGreedy(problem, options, all, feasible[0]),
        ...faultsOfVerify(problem, all, seed),
        ...listsFor(seed).flatMap((list) => [...faultsOfList(problem, { ...options, ...list }, all, feasible)]),
      ];
      return faults.map((fault) => `seed ${seed}, ${problem.type}: ${fault}`);
    } catch (error) {
      return `seed ${seed}, ${problem.type}: ${error}`;
    }
  });
}
