// Compiled against the installed package: the label types are inferred, and mistakes are refused.

import { type LinearProblem, parse, type PseudoBooleanProblem, solve, solveSync, verify } from "coverpack";
import { generate } from "coverpack/generate";
import { createNetwork } from "coverpack/network";
import { createPool } from "coverpack/pool";
import { createQueue } from "coverpack/queue";

export const names: string[] = solveSync({ type: "clique", edges: [["a", "b"]] }).selected;
export const numbers: number[] = solveSync({ type: "clique", edges: Int32Array.of(0, 1) }).selected;
export const keys: ("a" | "b")[] = solveSync({ type: "set-cover", sets: { a: [1], b: [2] } }).selected;
export const indices: number[] = solveSync({ type: "set-packing", sets: [["x"]] }).selected;
export const mapped: number[] = solveSync({ type: "set-cover", sets: new Map([[1, ["x"]]]) }).selected;
export const elements: number[] = solveSync({ type: "hitting-set", sets: { a: [1] } }).selected;
export const missed: string[] = verify({ type: "set-cover", sets: [["x"]] }, []).uncovered;
export const pending = solve(parse("p edge 0 0", { type: "clique" }), { method: "greedy", seed: 1 });
export const tuned = solveSync(generate("regular", { vertices: 8, degree: 3 }).problem, {
  method: "annealing",
  parameters: { T0: 1 },
});
export const energy: number = createNetwork({ thresholds: [1] }).energy([1]);
export const ones: number[] = solveSync({ type: "qubo", linear: [1, 2], quadratic: [[0, 1, -5]] }).selected;
export const chosen: string[] = solveSync({
  type: "pseudo-boolean",
  sense: "maximize",
  constraints: [["implies", "a", "b"]],
}).selected;
export const counted: string[] = solveSync({
  type: "pseudo-boolean",
  sense: "maximize",
  offset: 2,
  constraints: [
    ["implies", "a", "b"],
    { labels: ["a", "c"], atMost: 1 },
    { terms: { a: 3, d: -5 }, atLeast: 0, name: "memory" },
    { terms: { e: 1 }, atLeast: 0 },
    { exactly: 2 },
  ],
}).selected;
const rows = [
  { terms: { a: 1 }, atMost: 1 },
  { terms: { b: 1 }, atMost: 1 },
  { labels: new Set(["c"]), exactly: 1 },
];
export const apart: string[] = solveSync({ type: "pseudo-boolean", sense: "maximize", constraints: rows }).selected;
export const linear: LinearProblem = parse("", { type: "pseudo-boolean" });
export const kinds = ({ constraints }: PseudoBooleanProblem): string[] => constraints.map(([kind]) => kind);
export const pooled: Promise<string[]> = createPool()
  .solve({ type: "clique", edges: [["a", "b"]] })
  .then(({ selected }) => selected);
export const queued = createQueue().then((queue) => queue.submit({ type: "clique", graph: { nodes: [], links: [] } }));
export const fromQueue: Promise<string[]> = createQueue()
  .then((queue) => queue.submit({ type: "clique", edges: [["a", "b"]] }))
  .then(async (job) => (await job.result()).selected);

// @ts-expect-error T0 is not a parameter of adaptive
solveSync({ type: "clique", edges: [] }, { method: "adaptive", parameters: { T0: 1 } });
// @ts-expect-error the labels are strings
export const wrong: number[] = solveSync({ type: "clique", edges: [["a", "b"]] }).selected;
// @ts-expect-error the labels are numbers
export const mistaken: string[] = solveSync({
  type: "pseudo-boolean",
  sense: "maximize",
  constraints: [{ terms: new Map([[1, 2]]), atMost: 1 }],
}).selected;
// @ts-expect-error a clique needs edges
solveSync({ type: "clique", sets: [] });
// @ts-expect-error the option is timeLimitMs
solveSync({ type: "clique", edges: [] }, { timeLimit: 1 });
// @ts-expect-error greedy has no parameters
solveSync({ type: "clique", edges: [] }, { method: "greedy", parameters: { alpha: 1 } });
