// This compiles against release 0.1.0, so it must compile against every later one. Add to it only what does too.

import {
  type ConstraintKind,
  CoverpackError,
  type ErrorCode,
  type Format,
  type GraphObjectProblem,
  type GraphProblem,
  type Label,
  type LabelList,
  type Layout,
  type Method,
  type MethodParameters,
  type PackedPairs,
  type PackedSets,
  parse,
  type ParseOptions,
  type Problem,
  type ProblemInput,
  type ProblemType,
  type Progress,
  type PseudoBooleanProblem,
  type QuboProblem,
  type Result,
  type ResultOf,
  type SetsProblem,
  solve,
  type SolveOptions,
  solveSync,
  type Status,
  type StopReason,
  type Verification,
  verify,
  type Violation,
  type Weights,
} from "coverpack";
import { generate, type Generated, type GeneratedGraph, type GeneratedSets, type Kind } from "coverpack/generate";
import { createNetwork, type Grouping, type Network, type NetworkState, type TrialOptions } from "coverpack/network";
import { createPool, type Job, type JobOutcome, type ManyOptions, type Pool, solveMany } from "coverpack/pool";
import { createQueue, createWorker, type QueuedJob, type QueueWorker, type SolveQueue } from "coverpack/queue";

// Problems that a program builds and reads.

const pair = { type: "clique", edges: [["a", "b"]] } satisfies ProblemInput;
type Pair = typeof pair;
const packed: PackedSets = { offsets: [0, 1], members: Int32Array.of(0) };
const pairs: PackedPairs = { ends: Int32Array.of(0, 1), weights: Float64Array.of(1) };
const weights: Weights = new Map([["a", 1]]);
export const problems: Problem[] = [
  { type: "vertex-cover", edges: Int32Array.of(0, 1), vertices: 2, weights: [1, 2], firstIndex: 0, version: 1 },
  { type: "set-cover", sets: packed, elements: new Set([0]) },
  { type: "hitting-set", sets: new Map([["s", ["a"]]]), weights },
  { type: "qubo", linear: { a: 1 }, quadratic: pairs, variables: 2 },
  { type: "pseudo-boolean", sense: "minimize", constraints: [["not-both", "a", 1]] },
];
export const inputs: ProblemInput[] = [...problems, { type: "clique", graph: { export: () => ({}) } }];
export const either = (problem: Problem | GraphObjectProblem): ProblemInput => problem;
export const retyped = (type: GraphProblem["type"]): Result => solveSync({ ...pair, type });
export const reweighted = (problem: SetsProblem | GraphProblem): Result => solveSync({ ...problem, weights });
export const linked: GraphObjectProblem<"clique"> = { type: "clique", graph: { nodes: [{ id: 1 }], links: [] } };
export interface Site extends SetsProblem<"set-cover"> {
  readonly owner: string;
}
export const ofSite = (site: Site): Result => solveSync(site);
export function dataOf(problem: Problem): SetsProblem["sets"] | GraphProblem["edges"] | QuboProblem["linear"] {
  if ("sets" in problem) return problem.sets;
  if (problem.type === "qubo") return problem.linear;
  if (problem.type === "pseudo-boolean") return problem.constraints.map(([, a, b]) => [a, b]);
  return problem.edges;
}
export const setsOf = (input: ProblemInput) => ("sets" in input ? input.sets : undefined);
export const typeOf = (problem: Problem): ProblemType => problem.type;
export const kinds = ({ constraints }: PseudoBooleanProblem): ConstraintKind[] => constraints.map(([kind]) => kind);

// Labels keep their types.

export const names: string[] = solveSync(pair).selected;
export const keys: ("a" | "b")[] = solveSync({ type: "set-cover", sets: { a: [1], b: [2] } }).selected;
export const elements: number[] = solveSync({ type: "hitting-set", sets: { a: [1] } }).selected;
export const ones: number[] = solveSync({ type: "qubo", linear: [1], quadratic: [[0, 1, -5]] }).selected;
export const missed: string[] = verify({ type: "set-cover", sets: [["x"]] }, [], { maxViolations: 1 }).uncovered;
export const explicit: string[] = solveSync<Pair>(pair).selected;
export const bounded = <P extends Pair>(problem: P): string[] => solveSync(problem).selected;
export const anyLabels = <P extends ProblemInput>(problem: P): Label[] => solveSync(problem).selected;
const timed =
  <Args extends unknown[], R>(call: (...args: Args) => R) =>
  (...args: Args): R =>
    call(...args);
export const wrapped: string[] = timed(solveSync)(pair).selected;
export const chained: Promise<Result> = Promise.resolve(pair).then(solve);
// @ts-expect-error the labels are strings
export const wrong: number[] = solveSync(pair).selected;

// Results that a program stores, builds or extends.

declare const stored: ResultOf<Pair>;
type Kept = Result<string, string>;
declare const kept: Kept;
declare function recall<P extends ProblemInput>(problem: P): ResultOf<P>;

const progress: Progress<string> = { selected: [], objective: null, bound: null, gap: null, work: 0, elapsedMs: 0 };
export function built(status: Status, stoppedBy: StopReason): ResultOf<Pair> {
  return { ...progress, status, stoppedBy, uncovered: [], method: "auto", seed: 1, timeToBestMs: null };
}
export interface Dated<P extends ProblemInput> extends ResultOf<P> {
  readonly at: Date;
}
export const dated: Dated<Pair> = { ...solveSync(pair), at: new Date() };
export const plain: Result[] = [dated, solveSync(pair), { ...stored, objective: null }];
export const figures: Pick<Result, "status" | "objective"> = { status: "optimal", objective: null };
export const labelsOf = <L extends Label>(result: Result<L>): L[] => result.selected;
export const inferred: string[] = labelsOf(solveSync(pair));

export async function cached(isKnown: boolean): Promise<string[]> {
  let result = solveSync(pair);
  if (isKnown) result = stored;
  if (result.status === "unknown") result = kept;
  if (result.objective === null) result = built("feasible", "abort");
  let awaited = await solve(pair);
  if (isKnown) awaited = result;
  const all = [solveSync(pair)];
  all.push(stored, awaited);
  const byName = new Map([["first", solve(pair)]]);
  byName.set("second", Promise.resolve(kept));
  return [...all, result].reduce((a, b) => (a.work < b.work ? a : b), stored).selected;
}
export function cachedAny<P extends ProblemInput>(problem: P, earlier?: ResultOf<P>): ResultOf<P> {
  let result = solveSync(problem);
  if (earlier) result = earlier;
  return result;
}
export const returned = (result: Result): ReturnType<typeof solveSync> => result;
export const promised = (result: Result): Awaited<ReturnType<typeof solve>> => result;
export const argument = (problem: ProblemInput): Parameters<typeof solve>[0] => problem;

// Stubs and wrappers in the place of the functions.

export const stub: typeof solveSync = <P extends ProblemInput>(problem: P): ResultOf<P> => recall(problem);
export const untypedStub: typeof solveSync = (problem) => recall(problem);
export const constantStub: typeof solveSync = <P extends ProblemInput>() => JSON.parse("{}") as ResultOf<P>;
export const editingStub: typeof solveSync = (problem, given) => ({ ...solveSync(problem, given), elapsedMs: 0 });
export const passingStub: typeof solveSync = recall;
export const asyncStub: typeof solve = async <P extends ProblemInput>(problem: P) => recall(problem);
export const logged: typeof solve = async (problem, options) => solveSync(problem, { ...options, seed: 2 });
export const viaPool: typeof solve = (problem, options) => anyPool.solve(problem, options);
export const ownType: <P extends ProblemInput>(problem: P) => ResultOf<P> = solveSync;
export const narrowType: (problem: Pair, options?: SolveOptions<string>) => Promise<Kept> = solve;
declare function judge<P extends ProblemInput>(problem: P): Verification<ResultOf<P>["uncovered"][number]>;
export const verifyStub: typeof verify = judge;
export const verifyWrapper: typeof verify = (problem, answer, options) => verify(problem, answer, options);
export const parseWrapper: typeof parse = (input, options) => parse(input, { ...options, file: "upload" });

const violation: Violation = { kind: "conflict", labels: ["a"], message: "" };
export function checked(answer: LabelList): Verification<string> {
  let verdict = verify(pair, answer);
  if (!verdict.feasible) verdict = { feasible: false, objective: 0, uncovered: [], violations: [violation] };
  return verdict;
}

// Options.

const onProgress = ({ objective }: Progress): void => void objective;
export const options: SolveOptions = { seed: "s", timeLimitMs: 1, workLimit: 1, target: 1, threads: 2, onProgress };
export const forced = solveSync(pair, { initial: ["a"], include: new Set(["a"]), exclude: [], polish: false });
export const tuned = (parameters: MethodParameters["annealing"]) => solve(pair, { method: "annealing", parameters });
export const byMethod = (method?: Method, polish?: boolean): Result => solveSync(pair, { method, polish });
export const byGeneric = <M extends Method>(method: M): Result => solveSync(pair, { method });
export const bySettings = (settings: { method?: Method; seed?: number }): Result => solveSync(pair, settings);
export const many = (method: Method | undefined, ordered: boolean): ManyOptions => ({ method, ordered });
export const withSignal = (given: SolveOptions, signal: AbortSignal): SolveOptions => ({ ...given, signal });
export const methods: Record<Method, number> = {
  auto: 0,
  greedy: 1,
  boltzmann: 2,
  adaptive: 3,
  multiscale: 4,
  attraction: 5,
  annealing: 6,
};
export const endings: Record<StopReason, Status> = {
  proof: "optimal",
  completion: "feasible",
  target: "feasible",
  "time-limit": "unknown",
  "work-limit": "unknown",
  abort: "infeasible",
};
// @ts-expect-error greedy has no parameters
solveSync(pair, { method: "greedy", parameters: { alpha: 1 } });

// Files and errors.

export const formats: Format[] = ["dimacs", "dimacs-binary", "metis", "pace-graph", "pace-hypergraph", "steiner"];
formats.push("orlib-rows", "orlib-columns", "matrix-market", "edge-list", "csv", "json");
export const layouts: Layout[] = ["edges", "pairs", "rows", "lists", "matrix", "matrix-columns"];
export const reading: ParseOptions<"set-cover"> = {
  ...{ type: "set-cover", format: "csv", layout: "pairs", file: "a.csv", weights: "a,1", weightsFile: "b.csv" },
  ...{ unweighted: false, complement: false, loops: true, encoding: "utf-8", header: true, delimiter: ";" },
  ...{ decimal: ",", columns: ["set", 2], weightColumn: 3, onWarning: (message: string) => void message },
};
export const table: SetsProblem<"set-cover"> = parse(new Uint8Array(), reading);
export const graph: GraphProblem["edges"] = parse("", { type: "clique" }).edges;
export const program: ConstraintKind[] = kinds(parse("", { type: "pseudo-boolean" }));
export const read = (given: ParseOptions): Problem => parse("", given);
export const readAs = <T extends ProblemType>(type: T): Problem => parse("", { type });
export const solvedAs = <T extends ProblemType>(type: T): Result => solveSync(parse("", { type }));
export function reread(type: ProblemType, other: Problem): Problem {
  let problem = parse("", { type });
  if (problem.type === "qubo") problem = other;
  return problem;
}

export const codes: ErrorCode[] = ["invalid-problem", "invalid-weight", "unknown-label", "invalid-option", "internal"];
codes.push("unsupported-method", "invalid-file", "unknown-format", "ambiguous-format", "too-large", "out-of-memory");
codes.push("wasm-unavailable", "worker-failed", "queue-full", "closed", "cancelled", "queue-unavailable");
const error = new CoverpackError("invalid-file", "", { label: 1, file: "a", line: 1, cause: null });
export const place = (thrown: unknown) => thrown instanceof CoverpackError && [thrown.label, thrown.file, thrown.line];

// The pool.

type Jobs<P extends ProblemInput> = Iterable<Job<P>> | AsyncIterable<Job<P>>;
declare const anyPool: Pool;
declare function recallMany<P extends ProblemInput>(jobs: Jobs<P>): AsyncGenerator<JobOutcome<P>, void, undefined>;

export class FakePool implements Pool {
  workers = 1;
  async solve<P extends ProblemInput>(problem: P): Promise<ResultOf<P>> {
    return { ...recall(problem), objective: null };
  }
  solveMany = recallMany;
  async close(): Promise<void> {}
}
export const poolStub: typeof createPool = () => anyPool;
export const manyStub: typeof solveMany = recallMany;
export const manyViaPool: typeof solveMany = (jobs, given) => anyPool.solveMany(jobs, given);
export const failure: JobOutcome<Pair> = { index: 0, id: "a", error };
export const success: JobOutcome<Pair> = { index: 1, result: { ...stored, objective: null } };
export async function pooled(isTest: boolean): Promise<(string[] | ErrorCode)[]> {
  let pool = createPool({ workers: 2, maxQueue: 10 });
  if (isTest) pool = anyPool;
  if (pool.workers > 1) pool = new FakePool();
  let result = await pool.solve(pair, { seed: 1 });
  if (isTest) result = stored;
  const jobs: Job<Pair>[] = [pair, { id: 1, problem: pair, options }];
  const outcomes: (string[] | ErrorCode)[] = [];
  for await (let outcome of solveMany(jobs, { workers: 1, ordered: false })) {
    if (isTest) outcome = success;
    outcomes.push(outcome.error ? outcome.error.code : outcome.result.selected);
  }
  return [result.selected, ...outcomes];
}

// The queue.

declare const anyQueue: SolveQueue;
const jobOf = <P extends ProblemInput>(problem: P): QueuedJob<P> => ({
  id: "a",
  result: async () => ({ ...recall(problem), objective: null }),
  cancel: async () => {},
});
export const fakeQueue: SolveQueue = {
  submit: async (problem) => jobOf(problem),
  submitMany: (jobs) => anyQueue.submitMany(jobs),
  submitSeeds: async (problem) => ({ ...jobOf(problem), jobs: [jobOf(problem)] }),
  job: () => jobOf<ProblemInput>(pair),
  close: async () => {},
};
export const viaQueue: typeof solve = async (problem, given) => (await anyQueue.submit(problem, given)).result();
export const queueStub: typeof createQueue = async () => fakeQueue;
export async function queued(isTest: boolean): Promise<string[][]> {
  let queue = await createQueue({ redis: "redis://127.0.0.1", name: "a", keepSeconds: 1, onError: () => {} });
  if (isTest) queue = anyQueue;
  let job = await queue.submit(pair, { onProgress });
  if (isTest) job = jobOf(pair);
  const jobs = await queue.submitMany([{ id: 1, problem: pair }]);
  jobs.push(job, jobOf(pair), ...(await queue.submitSeeds(pair, [1, "b"])).jobs);
  let found = await queue.job(1).result();
  if (found.status === "unknown") found = plain[0];
  await Promise.all([queue.job(found.seed).cancel(), queue.close()]);
  return Promise.all(jobs.map(async (each) => (await each.result()).selected));
}
export const worker: Promise<QueueWorker> = createWorker({ redis: {}, workers: 1, concurrency: 2, lockMs: 1000 });

// Generators and networks.

export const kind: Kind = "gnp";
export const generated: Generated<"regular"> = generate("regular", { vertices: 8, degree: 3, seed: 1 });
export const made: [GeneratedGraph, GeneratedSets] = [
  generated.problem,
  generate("composed-partition", { parts: 2 }).problem,
];
export const ofGenerated: number[][] = [solveSync(made[0]).selected, solveSync(made[1]).selected];
export const network: Network = createNetwork({ thresholds: [1, 2], connections: [[0, 1, -1]] });
export function settle(state: NetworkState, groups: Grouping, trials: TrialOptions): number {
  const coarse = network.coarsen(state, groups);
  return network.energy(network.expand(state, groups, coarse.descend(coarse.sample([0], trials))));
}
