import { type GraphModel, isLimited, type Model, type Needs, type SetsModel } from "../problems/model.ts";
import { coverageRow, stacked } from "../problems/rows.ts";
import { newReals } from "../support/small-arrays.ts";
import type { Steps } from "../support/steps.ts";
import { copyIndices, copyReals, copyRows } from "./copy.ts";
import type { Address } from "./exports.ts";
import type { Kernel } from "./kernel.ts";
import { wholeRows } from "./whole-rows.ts";

interface Counted {
  readonly count: number;
}

type Unlabelled<M> = M extends SetsModel
  ? Omit<M, "variables" | "sets" | "elements"> & { readonly variables: Counted; readonly elements: Counted }
  : Omit<M, "variables" | "names"> & { readonly variables: Counted };

/** A model, of whose labels only the number is needed. */
export type KernelInput = Unlabelled<Model>;
export type LimitedInput = Unlabelled<GraphModel | SetsModel>;

/** `GraphKind` in assembly/problems/graph-job.ts. */
const GRAPH_KINDS = { "independent-set": 0, "vertex-cover": 1, clique: 2 } as const;
/** `Rule` in assembly/encodings/sets/system.ts. */
const RULES = { "set-cover": 0, "set-packing": 1, "set-partitioning": 2, "max-coverage": 0 } as const;

/** Copies the model into the kernel, and returns the job that will solve it. */
export function* encode(kernel: Kernel, model: KernelInput): Steps<Address> {
  const { exports } = kernel;
  const { count } = model.variables;
  if (isLimited(model)) return yield* encodeLimited(kernel, model as LimitedInput);
  // A network's biases and strengths lower its energy.
  const weights = yield* copyReals(kernel, model.weights, model.shape === "qubo" ? -1 : 1);
  if (model.shape === "qubo") {
    const ends = yield* copyIndices(kernel, model.ends, count);
    return exports.networkJob(weights, ends, yield* copyReals(kernel, model.products, -1));
  }
  if (model.shape === "clauses")
    return exports.clausesJob(weights, model.sense, yield* copyIndices(kernel, model.literals, 2 * count));
  if (model.shape === "linear") return exports.linearJob(weights, model.sense, yield* copyRows(kernel, model, count));
  return yield* plainJob(kernel, model, weights);
}

function* plainJob(kernel: Kernel, model: LimitedInput, weights: Address): Steps<Address> {
  const { exports } = kernel;
  if (model.shape === "graph") {
    const ends = yield* copyIndices(kernel, model.ends, model.variables.count, model.base);
    if (model.type === "dominating-set") return exports.dominatingJob(weights, ends, model.isDirected);
    return exports.graphJob(GRAPH_KINDS[model.type], weights, ends);
  }
  const offsets = yield* copyIndices(kernel, model.offsets, model.members.length + 1);
  const members = yield* copyIndices(kernel, model.members, model.elements.count, model.base);
  if (model.type === "hitting-set") return exports.hittingJob(weights, offsets, members);
  return exports.setsJob(RULES[model.type], weights, offsets, members, model.elements.count);
}

/** What each variable adds to the kernel's cost. In `max-coverage` that is only the value that is left out. */
export function kernelCosts({ type, sense, weights }: Pick<Model, "type" | "sense" | "weights">): Float64Array {
  return type === "max-coverage" ? newReals(weights.length) : sense > 0 ? weights : weights.map((weight) => 0 - weight);
}

/** The most that a QUBO's remainders, which the kernel is not given, can change the difference of two good answers by. */
export function unseenCost(model: KernelInput): number {
  if (model.shape !== "qubo" || !model.remainders) return 0;
  const { weights, ends, products, remainders } = model;
  // A weight that its products cannot come near to cancelling decides its variable, with or without the remainder.
  const opposed = newReals(weights.length);
  ends.forEach((variable, i) => (opposed[variable] += Math.max(0, -Math.sign(weights[variable]) * products[i >> 1])));
  return remainders.reduce((sum, lost, i) => (2 * opposed[i] > Math.abs(weights[i]) ? sum + Math.abs(lost) : sum), 0);
}

function* copyElements(kernel: Kernel, needs: Needs): Steps<Address> {
  const values = newReals(needs.values.length);
  let spare = 0;
  if (needs.coverage !== undefined) {
    const { columns, coefficients, lower } = yield* wholeRows(coverageRow(needs));
    columns.forEach((element, i) => (spare += values[element] = coefficients[i]));
    spare = Math.max(0, spare - lower[0]);
  }
  return kernel.exports.newElements(
    kernel.copyInts(needs.demands),
    kernel.copyInts(needs.capacities),
    yield* copyReals(kernel, needs.penalties, 1),
    yield* copyReals(kernel, values, 1),
    spare,
  );
}

/** The job that takes needs and limits. A model that has elements must have its `needs`. */
export function* encodeLimited(kernel: Kernel, model: LimitedInput): Steps<Address> {
  const { exports } = kernel;
  const { type, needs, variables } = model;
  const costs = yield* copyReals(kernel, kernelCosts(model), 1);
  const limits = yield* copyRows(kernel, model.limits ?? stacked([]), variables.count);
  if (needs) {
    const elements = yield* copyElements(kernel, needs);
    // `Polish` in assembly/encodings/demands/needs.ts.
    const polish = type === "set-packing" ? 1 : type === "set-partitioning" ? 0 : -1;
    return exports.limitedSetsJob(yield* plainJob(kernel, model, costs), limits, elements, polish);
  }
  const { ends, base } = model as GraphModel;
  const kind = GRAPH_KINDS[type as keyof typeof GRAPH_KINDS];
  return exports.limitedGraphJob(kind, costs, yield* copyIndices(kernel, ends, variables.count, base), limits);
}
