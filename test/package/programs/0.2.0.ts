// This compiles against release 0.2.0, so it must compile against every later one. Add to it only what does too.

import {
  type AdjacencyProblem,
  type Conflict,
  type Constraint,
  enumerate,
  type EnumerateOptions,
  enumerateSync,
  type Format,
  type IncidenceProblem,
  type Label,
  type LinearConstraint,
  type PairConstraint,
  type ParseOptions,
  type Solved,
  type Problem,
  type ProblemInput,
  type ProblemOf,
  type ProblemType,
  type Result,
  type ResultOf,
  type LinearProblem,
  type Method,
  parse,
  type PseudoBooleanProblem,
  solve,
  solveSync,
  verify,
} from "coverpack";
import { type BenchmarkReport, type BenchmarkRow, runBenchmark, type Timing } from "coverpack/bench";
import { generate } from "coverpack/generate";
import { createNetwork } from "coverpack/network";
import { createPool, type Job, type JobOutcome, type Pool, solveMany, type WorkerPool } from "coverpack/pool";
import { createQueue, type QueuedJob, type RedisQueue, type SolveQueue } from "coverpack/queue";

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
export const ratio: Promise<number> = runBenchmark({ rounds: 1 }).then(({ rows }) => rows[0].ratio);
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

const tests = { a: ["x"], b: ["y"] };
export const best: ("a" | "b")[] = solveSync({ type: "max-coverage", sets: tests, budget: 1 }).selected;
export const short: string[] = solveSync({
  type: "set-cover",
  sets: tests,
  coverage: 0.5,
  demands: { x: 2 },
}).uncovered;
export const why: string[] | undefined = solveSync({ type: "set-cover", sets: tests, demands: 2 }).conflict?.elements;
export const spent: number | null = solveSync({ ...parse("", { type: "max-coverage" }), budget: 3 }).cost;
export const few: string[] = solveSync({ type: "clique", edges: [["a", "b"]], constraints: [{ atMost: 1 }] }).selected;
export const roomy: ProblemOf<"set-packing"> = { type: "set-packing", sets: tests, capacities: 2 };
export const lists = Array.from(
  enumerateSync({ type: "set-cover", sets: tests }, { count: 2 }),
  ({ selected, objective }): ["a" | "b", number] => [selected[0], objective],
);
export const isAll: boolean = enumerateSync(roomy).complete;

// Programs written before these fields still compile.
export const any = <P extends Problem>(problem: P): Result => solveSync(problem);
export const known = (type: ProblemType): Exclude<typeof type, "max-coverage"> => type;
export const made = (rest: Omit<Result, "cost" | "conflict">): Result => rest;

export const byMethod = (method?: Method): Result => solveSync(roomy, { method, seed: 1 });
export interface Kept extends ResultOf<ProblemOf<"clique">> {
  readonly at: Date;
}
export const untyped = solveSync(parse("{}"));
export const passedOn: <P extends Problem>(problem: P) => ResultOf<P> = solveSync;
export const labelled = <P extends Problem>(problem: P): ResultOf<P> => solveSync(problem);
export const plain: ResultOf<ProblemOf<"set-packing">> = solveSync(roomy);
export const linked = solveSync({
  type: "clique",
  graph: { directed: false, multigraph: false, graph: {}, nodes: [{ id: 1, colour: "red" }], links: [] },
});

const pair = { type: "clique", edges: [["a", "b"]] } satisfies ProblemInput;
export const own = (result: Result<string, string>): ResultOf<typeof pair> => result;
export const pool = createPool();
export const stream = solveMany([{ type: "clique", edges: [["a", "b"]], id: 1, options: { seed: 2 } }]);
export const connected = createQueue();
export const anyQueue: Promise<SolveQueue> = connected;
export async function fromAnywhere(): Promise<string[]> {
  let last = solveSync(pair);
  if (last.status !== "optimal") last = await pool.solve(pair);
  if (last.status !== "optimal") last = await (await (await connected).submit(pair)).result();
  if (last.status !== "optimal") last = await (await (await connected).submitSeeds(pair, 2)).result();
  for await (const { result } of pool.solveMany([pair, { problem: pair }])) last = result ?? last;
  for await (const { result } of stream) last = result ?? last;
  for (const result of enumerateSync(pair)) last = result;
  return last.selected;
}
export async function* relay(jobs: AsyncIterable<{ id: number; problem: typeof pair }>): AsyncGenerator<string[]> {
  for await (const { result } of solveMany(jobs)) if (result) yield result.selected;
}
export class Wrapped implements Pool {
  workers = 1;
  inner: Pool = pool;
  solve<P extends ProblemInput>(problem: P): Promise<ResultOf<P>> {
    return this.inner.solve(problem);
  }
  solveMany<P extends ProblemInput>(
    jobs: Iterable<Job<P>> | AsyncIterable<Job<P>>,
  ): AsyncGenerator<JobOutcome<P>, void, undefined> {
    return this.inner.solveMany(jobs);
  }
  close(): Promise<void> {
    return this.inner.close();
  }
}

// The forms of a problem, and the options of a list and of a file.

const limits: [PairConstraint, LinearConstraint] = [["implies", 0, 1], { labels: [0, 1], atMost: 1, name: "one" }];
const constraints: Constraint[] = limits;
const adjacency: AdjacencyProblem<"dominating-set"> = { type: "dominating-set", matrix: [[0]], directed: true };
const incidence: IncidenceProblem = { type: "set-cover", matrix: { a: [true] }, elements: ["x"] };
export const forms: ProblemInput[] = [adjacency, { ...incidence, constraints }, { type: "clique", graph: { a: [1] } }];
export const wishes: ProblemOf<"set-cover"> = { type: "set-cover", sets: tests, penalties: [1, null], values: 2 };
export const rowsOf = (input: ProblemInput) => ("matrix" in input ? input.matrix : undefined);
export const budgetOf = (input: ProblemInput): number => (input.type === "max-coverage" ? input.budget : 0);
export const listing: EnumerateOptions<string> = { count: 2, within: 0, differBy: 2, ordered: false, seed: 1 };
export async function* listed(): AsyncGenerator<[string[], number, number]> {
  for await (const { selected, objective, cost } of enumerate(pair, listing)) yield [selected, objective, cost];
}
export const formats: Format[] = ["gml", "graphml", "pajek", "konect", "adjacency-list", "hmetis", "lp", "mps", "opb"];
export const reading: ParseOptions<"max-coverage"> = { directed: true, indicator: "used", ignoreColumns: ["note", 2] };
export const timings = ({ rows }: BenchmarkReport): Timing[] => rows.map((row: BenchmarkRow) => row.simd);

// Results whose status tells what they hold, and stubs that give them.

type Pair = typeof pair;
declare const anyPool: WorkerPool;
declare const redisQueue: RedisQueue;
declare function recall<P extends ProblemInput>(problem: P): Solved<P>;

export function total<P extends ProblemInput>(result: Solved<P>): number {
  switch (result.status) {
    case "optimal":
    case "feasible":
      return result.objective + result.cost;
    default:
      return result.cost ?? 0;
  }
}
export function totalOf(problem: ProblemInput): number {
  const { status, objective } = solveSync(problem);
  return status === "optimal" ? objective : total(recall(problem));
}
export const totals: number[] = [total(solveSync(pair)), total<Pair>(solveSync(pair))];
export const row: { cost: number | null; conflict?: Conflict<string> } = solveSync(pair);
export const answered = (result: Extract<Solved<Pair>, { objective: number }>): number => result.cost;
export const failed = (result: Exclude<Solved<Pair>, { objective: number }>): "infeasible" | "unknown" => result.status;
export const built = (rest: ResultOf<Pair>): Solved<Pair> => ({ ...rest, status: "optimal", objective: 1, cost: 1 });
export const copied = (result: Solved<Pair>): Solved<Pair> & { at: number } => ({ ...result, at: 0 });
export const loosened = <P extends ProblemInput>(result: Solved<P>): Result<Label, Label> => result;
export const tight = <P extends ProblemInput>(problem: P): Solved<P> => solveSync(problem);
export const tightType: <P extends ProblemInput>(problem: P) => Promise<Solved<P>> = solve;
export const widened = <P extends ProblemInput>(problem: ProblemInput): Solved<P> => solveSync<P>(problem);
export const stub: typeof solveSync = <P extends ProblemInput>() => JSON.parse("{}") as Solved<P>;
export const logged: typeof solve = async (problem, options) => solveSync(problem, options);
export const viaPool: typeof solve = (problem, options) => anyPool.solve(problem, options);
export const manyViaPool: typeof solveMany = (jobs, options) => anyPool.solveMany(jobs, options);
export const lister: typeof enumerateSync = (problem, options) => enumerateSync(problem, options);
export const counting: WorkerPool = { ...anyPool, solve: (problem, options) => solve(problem, options) };
export const relaying: RedisQueue = { ...redisQueue, submitMany: (jobs) => redisQueue.submitMany(jobs) };
export const looser: [Pool, SolveQueue] = [anyPool, redisQueue];
export const outcome = (given: JobOutcome<Pair, Solved<Pair>>): number => (given.result ? total(given.result) : 0);
export const submitted: Promise<QueuedJob<Pair, Solved<Pair>>[]> = redisQueue.submitMany([pair]);
export async function costs(): Promise<(number | null)[]> {
  const all = [await anyPool.solve(pair), await (await redisQueue.submitSeeds(pair, 2)).result()];
  for await (const { result } of anyPool.solveMany([pair])) if (result) all.push(result);
  return [(await redisQueue.job(1).result()).cost, ...all.map(({ cost }) => cost)];
}

// Mistakes are refused.

const found = solveSync({ type: "set-cover", sets: tests });
export const certain: number = found.status === "optimal" || found.status === "feasible" ? found.objective : 0;
// @ts-expect-error there may be no answer
export const hasty: number = found.objective;

// @ts-expect-error the field is weights
solveSync({ type: "set-cover", sets: tests, costs: { a: 1 } });
// @ts-expect-error the field is weights
void solve({ type: "clique", edges: [], weight: { a: 1 } });
// @ts-expect-error the field is weights
verify({ type: "clique", edges: [], weight: { a: 1 } }, []);
// @ts-expect-error the field is weights
enumerateSync({ type: "clique", edges: [], weight: { a: 1 } });
// @ts-expect-error the field is weights
void pool.solve({ type: "clique", edges: [], weight: { a: 1 } });
// @ts-expect-error the field is weights
pool.solveMany([{ type: "clique", edges: [], weight: { a: 1 } }]);
// @ts-expect-error the field is weights
solveMany([{ id: 1, problem: { type: "clique", edges: [], weight: { a: 1 } } }]);
// @ts-expect-error the field is weights
void connected.then((queue) => queue.submit({ type: "clique", edges: [], weight: { a: 1 } }));
// @ts-expect-error the field is weights
void connected.then((queue) => queue.submitMany([{ type: "clique", edges: [], weight: { a: 1 } }]));
// @ts-expect-error the field is weights
void connected.then((queue) => queue.submitSeeds({ type: "clique", edges: [], weight: { a: 1 } }, 2));
// @ts-expect-error the bound is atMost
solveSync({ type: "clique", edges: [], constraints: [{ labels: ["a"], max: 1 }] });
// @ts-expect-error a packing has capacities
solveSync({ type: "set-packing", sets: tests, demands: 2 });
// @ts-expect-error only max-coverage has a budget
solveSync({ type: "set-cover", sets: tests, budget: 2 });
// @ts-expect-error it needs a budget
solveSync({ type: "max-coverage", sets: tests });
// @ts-expect-error a qubo has no constraints
solveSync({ type: "qubo", linear: [1], constraints: [{ atMost: 1 }] });
// @ts-expect-error only a cover has coverage
solveSync({ type: "clique", edges: [], coverage: 0.5 });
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
