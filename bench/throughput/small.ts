// Proved-optimal solves a second on one thread, beside npm's MIP solvers.

import loadGlpk from "glpk.js/node";
import loadHighs from "highs";
import { type Constraint, solve as solveYalps } from "yalps";
import { solveSync } from "../support/built.ts";
import { median } from "../../src/support/statistics.ts";
import { mediansOf } from "../support/rounds.ts";
import { Table } from "../support/table.ts";
import { drawMany, FAMILIES, problemOf, type Small } from "./families.ts";

const ROUNDS = 7;
const INSTANCES = 500;
const TURN_MS = 400;

/** The optimum, or NaN without a proof. */
type Solver = (small: Small) => number;

function coverpack(small: Small): number {
  const { status, objective } = solveSync(problemOf(small));
  return status === "optimal" ? (objective ?? NaN) : NaN;
}

function yalps({ type, costs, rows, columns }: Small): number {
  const constraint: Constraint = type === "set-partitioning" ? { equal: 1 } : { min: 1 };
  const variables = columns.map((column, i) => {
    const coefficients = column.map((r): [number, number] => [r, 1]);
    coefficients.push([-1, costs[i]]);
    return [i, coefficients] as const;
  });
  const constraints = rows.map((_, r) => [r, constraint] as const);
  // With positive costs no variable goes above 1, and binaries would add a row each.
  const { status, result } = solveYalps({
    direction: "minimize",
    objective: -1,
    constraints,
    variables,
    integers: true,
  });
  return status === "optimal" ? result : NaN;
}

async function loadSolvers(): Promise<Record<string, Solver>> {
  const [glpk, highs] = [await loadGlpk(), await loadHighs()];
  return {
    coverpack,
    YALPS: yalps,
    "glpk.js"({ type, costs, rows }) {
      const names = costs.map((_, i) => `x${i}`);
      const bnds = { type: type === "set-partitioning" ? glpk.GLP_FX : glpk.GLP_LO, lb: 1, ub: 1 };
      const objective = {
        direction: glpk.GLP_MIN,
        name: "cost",
        vars: costs.map((coef, i) => ({ name: names[i], coef })),
      };
      const subjectTo = rows.map((row, r) => ({
        name: `r${r}`,
        vars: row.map((i) => ({ name: names[i], coef: 1 })),
        bnds,
      }));
      const { result } = glpk.solve(
        { name: "small", objective, subjectTo, binaries: names },
        { msglev: glpk.GLP_MSG_OFF, presol: true },
      );
      return result.status === glpk.GLP_OPT ? result.z : NaN;
    },
    HiGHS({ type, costs, rows }) {
      const names = costs.map((_, i) => `x${i}`);
      const relation = type === "set-partitioning" ? "=" : ">=";
      const objective = costs.map((cost, i) => `${cost} x${i}`).join(" + ");
      const constraints = rows.map((row) => `${row.map((i) => names[i]).join(" + ")} ${relation} 1`).join("\n");
      const text = `Minimize\n${objective}\nSubject To\n${constraints}\nBinary\n${names.join(" ")}\nEnd`;
      const { Status, ObjectiveValue } = highs.solve(text, { output_flag: false });
      return Status === "Optimal" ? ObjectiveValue : NaN;
    },
  };
}

/** Each answer must be the optimum that coverpack proved. */
function rateOf(solver: Solver, instances: readonly Small[], optima: readonly number[]): number {
  const start = performance.now();
  for (let count = 0, proved = 0; ; count++) {
    const elapsed = performance.now() - start;
    if (elapsed > TURN_MS) return (1000 * proved) / elapsed;
    const objective = solver(instances[count % INSTANCES]);
    if (Math.abs(objective - optima[count % INSTANCES]) > 1e-6)
      throw new Error(`the solvers disagree on instance ${count}`);
    proved += Number(!Number.isNaN(objective));
  }
}

export async function smallSolves(): Promise<void> {
  const solvers = await loadSolvers();
  const table = new Table({
    family: 10,
    ...Object.fromEntries(Object.keys(solvers).map((name) => [name, 6])),
    "over the fastest": 0,
  });
  for (const [family, draw] of Object.entries(FAMILIES)) {
    // The first round is the warm-up.
    const [, ...rounds] = Array.from({ length: 1 + ROUNDS }, (_, seed) => {
      const instances = drawMany(draw, INSTANCES, seed);
      const optima = instances.map(coverpack);
      return Object.values(solvers).map((solver) => rateOf(solver, instances, optima));
    });
    const rates = mediansOf(rounds).map(Math.round);
    table.row(family, ...rates, median(rounds.map(([own, ...others]) => own / Math.max(...others))).toFixed(1));
  }
}
