import type { Model } from "../problems/model.ts";
import { inStretches, NUMBERS_PER_STEP, type Steps } from "../steps.ts";
import type { Address } from "./exports.ts";
import type { Kernel } from "./kernel.ts";

/** `GraphKind` in assembly/problem/graph-job.ts. */
const GRAPH_KINDS = { "independent-set": 0, "vertex-cover": 1, clique: 2 } as const;
/** `Rule` in assembly/sets/system.ts. */
const RULES = { "set-cover": 0, "set-packing": 1, "set-partitioning": 2 } as const;

/** In stretches, as the first write to fresh memory is slow. */
function* copyIn(kernel: Kernel, values: Int32Array | Float64Array, isNegated = false): Steps<Address> {
  const { length } = values;
  const isInts = values instanceof Int32Array;
  const address = isInts ? kernel.exports.newInts(length) : kernel.exports.newReals(length);
  const copy = isInts ? kernel.intsAt(address, length) : kernel.realsAt(address, length);
  const copyStretch = (start: number, end: number): void => {
    if (isNegated) for (let i = start; i < end; i++) copy[i] = -values[i];
    else copy.set(end - start === length ? values : values.subarray(start, end), start);
  };
  yield* inStretches(length, copyStretch, NUMBERS_PER_STEP);
  return address;
}

/** Copies the model into the kernel, and returns the job that will solve it. */
export function* encode(kernel: Kernel, model: Model): Steps<Address> {
  const { exports } = kernel;
  // A network's biases and strengths lower its energy.
  const weights = yield* copyIn(kernel, model.weights, model.shape === "qubo");
  if (model.shape === "qubo")
    return exports.networkJob(weights, yield* copyIn(kernel, model.ends), yield* copyIn(kernel, model.products, true));
  if (model.shape === "clauses") return exports.clausesJob(weights, model.sense, yield* copyIn(kernel, model.literals));
  if (model.shape === "graph") {
    const ends = exports.rebase(yield* copyIn(kernel, model.ends), model.base, model.variables.count);
    if (model.type === "dominating-set") return exports.dominatingJob(weights, ends);
    return exports.graphJob(GRAPH_KINDS[model.type], weights, ends);
  }
  const offsets = yield* copyIn(kernel, model.offsets);
  const members = exports.rebase(yield* copyIn(kernel, model.members), model.base, model.elements.count);
  if (model.type === "hitting-set") return exports.hittingJob(weights, offsets, members);
  return exports.setsJob(RULES[model.type], weights, offsets, members, model.elements.count);
}
