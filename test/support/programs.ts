// Seeded 0/1 linear programs, and their optima by means that share nothing with src/.

import seedrandom from "seedrandom";
import { times } from "./lists.ts";

/** Coefficients in millionths, so that sums of them are exact. */
const COEFFICIENTS = [
  () => 1e6,
  (between) => (between(0, 3) ? 1e6 : -1e6),
  (between) => 1e6 * between(1, 30),
  (between) => 1e6 * between(-9, 20),
  (between) => 1e4 * between(-300, 500),
  (between) => between(1, 3) * 10 ** between(0, 14) * (between(0, 3) ? 1 : -1),
  (between) => (between(0, 5) ? between(1, 9) * 10 ** between(0, 6) : 1e15),
];

const WEIGHTS = [
  () => 1,
  (between) => between(1, 50),
  (between) => between(-20, 40),
  (between) => between(-100, 300) / 100,
  (between) => Math.sqrt(between(1, 1000)),
  (between) => between(1, 9) * 10 ** between(-6, 9),
  (between) => between(0, 1) * between(0, 3),
];

/**
 * Most rows hold at one hidden answer, and the rest may make it infeasible. With `isTame`, no two numbers differ by more
 * than a solver's tolerances allow. In half of them a row's variables are near each other, so that parts split off.
 */
function randomProgram(seed, fewest, most, isTame = false) {
  const random = seedrandom(`program ${seed}`);
  const between = (low, high) => low + Math.floor((high - low + 1) * random());
  const among = (choices, tame) => choices[between(0, (isTame ? tame : choices.length) - 1)];
  const size = between(fewest, most);
  const [coefficient, weight] = [among(COEFFICIENTS, 5), among(WEIGHTS, 5)];
  const hidden = times(size, () => between(0, 1));
  const [span, longest] = [between(0, 1) ? size : Math.min(size, 10), between(2, 8)];
  const equalities = among([0, 0, 0.1, 0.4], 3);
  const rows = times(between(1, Math.ceil(1.5 * size)), () => {
    const first = between(0, size - span);
    const variables = [...new Set(times(between(2, longest), () => first + between(0, span - 1)))];
    const terms = variables.map((variable) => [variable, (between(0, 4) ? coefficient : COEFFICIENTS[0])(between)]);
    const sum = terms.reduce((total, [variable, value]) => total + value * hidden[variable], 0);
    const unit = () => Math.abs(terms[between(0, terms.length - 1)][1]);
    const centre = random() < 0.1 / Math.sqrt(size) ? sum + unit() * among([1, -1], 2) : sum;
    const [lower, upper] = [centre - unit() * between(0, 1), centre + unit() * between(0, 1)];
    if (random() < equalities) return { terms, lower: centre, upper: centre };
    return { terms, ...[{ lower }, { lower }, { upper }, { upper }, { lower, upper }][between(0, 4)] };
  });
  return programOf(
    rows,
    among(["minimize", "maximize"], 2),
    times(size, () => weight(between)),
  );
}

/** Every row works against the objective, so that presolving decides little and the relaxation is fractional. */
function tightProgram(seed, fewest, most, isTame = false) {
  const random = seedrandom(`tight ${seed}`);
  const between = (low, high) => low + Math.floor((high - low + 1) * random());
  const size = between(fewest, most);
  const kind = COEFFICIENTS[between(0, isTame ? 4 : 6)];
  const weight = WEIGHTS[between(0, isTame ? 4 : 5)];
  const [span, length, isCover] = [between(0, 1) ? size : Math.min(size, 12), between(2, 7), between(0, 1)];
  // Complementing some variables brings in negative coefficients, and keeps the program as hard.
  const signs = times(size, () => (seed % 2 && random() < 0.3 ? -1 : 1));
  const rows = times(Math.ceil((size * between(2, 8)) / length), () => {
    const first = between(0, size - span);
    const variables = [...new Set(times(length + between(0, 2), () => first + between(0, span - 1)))];
    const sizes = variables.map(() => Math.abs(kind(between)));
    const part = sizes.reduce((total, value, k) => total + (k === 0 || random() < 0.25 ? value : 0), 0);
    const bound = part - sizes.reduce((total, value, k) => total + (signs[variables[k]] < 0 ? value : 0), 0);
    const terms = variables.map((variable, k) => [variable, signs[variable] * sizes[k]]);
    return {
      terms,
      ...(random() < 0.3 / size ? { lower: bound, upper: bound } : isCover ? { lower: bound } : { upper: bound }),
    };
  });
  return programOf(
    rows,
    isCover ? "minimize" : "maximize",
    signs.map((sign) => sign * (1 + Math.abs(weight(between)))),
  );
}

function programOf(rows, sense, weights) {
  const problem = {
    type: "pseudo-boolean",
    sense,
    weights,
    constraints: rows.map(({ terms, lower, upper }) => ({
      terms: new Map(terms.map(([variable, value]) => [variable, value / 1e6])),
      ...(lower !== undefined && { atLeast: lower / 1e6 }),
      ...(upper !== undefined && { atMost: upper / 1e6 }),
    })),
  };
  return { problem, rows };
}

function holdsExactly(rows, isPicked) {
  return rows.every(({ terms, lower = -Infinity, upper = Infinity }) => {
    const sum = terms.reduce((total, [variable, value]) => total + (isPicked(variable) ? value : 0), 0);
    return sum >= lower && sum <= upper;
  });
}

/** A best selection, or null if nothing is feasible. */
export function enumerated({ problem: { weights, sense }, rows }, { include = [], exclude = [] } = {}) {
  const sign = sense === "minimize" ? 1 : -1;
  let [best, lowest] = [null, Infinity];
  for (let mask = 0; mask < 1 << weights.length; mask++) {
    const isPicked = (variable) => (mask >> variable) & 1;
    let cost = 0;
    for (let variable = 0; variable < weights.length; variable++) cost += sign * weights[variable] * isPicked(variable);
    if (cost >= lowest || !include.every(isPicked) || exclude.some(isPicked) || !holdsExactly(rows, isPicked)) continue;
    [best, lowest] = [[...weights.keys()].filter(isPicked), cost];
  }
  return best;
}

/** The same, by HiGHS. */
export function solvedBy(highs, { problem: { weights, sense }, rows }) {
  const sum = (terms) =>
    terms.map(([variable, value]) => `${value < 0 ? "-" : "+"} ${Math.abs(value)} x${variable}`).join(" ");
  const sides = rows.flatMap(({ terms, lower, upper }) => {
    const left = sum(terms.map(([variable, value]) => [variable, value / 1e4]));
    return [lower !== undefined && `${left} >= ${lower / 1e4}`, upper !== undefined && `${left} <= ${upper / 1e4}`];
  });
  const names = weights.map((_, variable) => `x${variable}`);
  const text = [sense, sum([...weights.entries()]), "subject to", ...sides.filter(Boolean), "binary", ...names, "end"];
  const { Status, Columns } = highs.solve(text.join("\n"), { mip_rel_gap: 0, mip_abs_gap: 0 });
  if (Status !== "Optimal" && Status !== "Infeasible") throw new Error(`HiGHS ended with ${Status}`);
  return Status === "Optimal" ? [...weights.keys()].filter((variable) => Columns[names[variable]].Primal > 0.5) : null;
}

/**
 * What is wrong with the result, given a best selection. A proof may be missing only if the solve `isCutShort`, or if
 * huge weights cancel and the bound is within their rounding of the optimum.
 */
export function faultIn(result, { problem: { weights, sense }, rows }, best, isCutShort = false) {
  const { status, selected, objective, bound } = result;
  if (best === null)
    return status === "infeasible" || (isCutShort && status === "unknown")
      ? undefined
      : `${status}, but nothing is feasible`;
  const sign = sense === "minimize" ? 1 : -1;
  const optimum = best.reduce((total, variable) => total + weights[variable], 0);
  const slack = 1e-11 * best.reduce((total, variable) => total + Math.abs(weights[variable]), 1e-3);
  const isAllButProved =
    status === "feasible" && slack > 1e-9 * Math.abs(optimum) && Math.abs(objective - bound) <= slack;
  if (status === "infeasible" || (status !== "optimal" && !isCutShort && !isAllButProved))
    return `${status}, but the optimum is ${optimum}`;
  if (objective !== null && !holdsExactly(rows, (variable) => selected.includes(variable))) return "a row is broken";
  if (bound !== null && sign * (bound - optimum) > slack) return `the bound ${bound} is past the optimum ${optimum}`;
  if (status === "optimal" && Math.abs(objective - optimum) > slack)
    return `${objective} is not the optimum ${optimum}`;
  return undefined;
}

export function drawProgram(seed, ...rest) {
  return (seed % 4 === 0 ? randomProgram : tightProgram)(seed, ...rest);
}
