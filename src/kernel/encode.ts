import type { Model, SetsModel } from "../problems/model.ts";
import { inStretches, NUMBERS_PER_STEP, type Steps } from "../support/steps.ts";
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

/** `GraphKind` in assembly/problem/graph-job.ts. */
const GRAPH_KINDS = { "independent-set": 0, "vertex-cover": 1, clique: 2 } as const;
/** `Rule` in assembly/sets/system.ts. */
const RULES = { "set-cover": 0, "set-packing": 1, "set-partitioning": 2 } as const;

// Copies are made in stretches, as the first write to fresh memory is slow.

function* copyReals(kernel: Kernel, values: Float64Array, sign: 1 | -1): Steps<Address> {
  const address = kernel.exports.newReals(values.length);
  const copy = kernel.realsAt(address, values.length);
  const copyStretch = (start: number, end: number): void => {
    if (sign < 0) for (let i = start; i < end; i++) copy[i] = -values[i];
    else copy.set(stretchOf(values, start, end), start);
  };
  yield* inStretches(values.length, copyStretch, NUMBERS_PER_STEP / 2);
  return address;
}

/** Numbers from `base` on, of `count` things, arrive as indices. */
function* copyIndices(kernel: Kernel, values: Int32Array, count: number, base = 0): Steps<Address> {
  const address = kernel.exports.roomForInts(values.length);
  const copy = kernel.intsAt(address, values.length);
  const copyStretch = (start: number, end: number): void => {
    copy.set(stretchOf(values, start, end), start);
    kernel.exports.rebase(address, start, end, base, count);
  };
  yield* inStretches(values.length, copyStretch, NUMBERS_PER_STEP);
  return address;
}

function stretchOf(values: Int32Array | Float64Array, start: number, end: number): ArrayLike<number> {
  return end - start === values.length ? values : values.subarray(start, end);
}

/** Copies the model into the kernel, and returns the job that will solve it. */
export function* encode(kernel: Kernel, model: KernelInput): Steps<Address> {
  const { exports } = kernel;
  const { count } = model.variables;
  // A network's biases and strengths lower its energy.
  const weights = yield* copyReals(kernel, model.weights, model.shape === "qubo" ? -1 : 1);
  if (model.shape === "qubo") {
    const ends = yield* copyIndices(kernel, model.ends, count);
    return exports.networkJob(weights, ends, yield* copyReals(kernel, model.products, -1));
  }
  if (model.shape === "clauses")
    return exports.clausesJob(weights, model.sense, yield* copyIndices(kernel, model.literals, 2 * count));
  if (model.shape === "linear") {
    const rows = yield* wholeRows(model);
    return exports.linearJob(
      weights,
      model.sense,
      yield* copyIndices(kernel, rows.offsets, rows.columns.length + 1),
      yield* copyIndices(kernel, rows.columns, count),
      yield* copyReals(kernel, rows.coefficients, 1),
      yield* copyReals(kernel, rows.lower, 1),
      yield* copyReals(kernel, rows.upper, 1),
    );
  }
  if (model.shape === "graph") {
    const ends = yield* copyIndices(kernel, model.ends, count, model.base);
    if (model.type === "dominating-set") return exports.dominatingJob(weights, ends, model.isDirected);
    return exports.graphJob(GRAPH_KINDS[model.type], weights, ends);
  }
  const offsets = yield* copyIndices(kernel, model.offsets, model.members.length + 1);
  const members = yield* copyIndices(kernel, model.members, model.elements.count, model.base);
  if (model.type === "hitting-set") return exports.hittingJob(weights, offsets, members);
  return exports.setsJob(RULES[model.type], weights, offsets, members, model.elements.count);
}
