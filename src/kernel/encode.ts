import type { Model } from "../problems/model.ts";
import type { Address } from "./exports.ts";
import type { Kernel } from "./kernel.ts";

/** `GraphKind` in assembly/problem/graph-job.ts. */
const GRAPH_KINDS = { "independent-set": 0, "vertex-cover": 1, clique: 2 } as const;
/** `Rule` in assembly/sets/system.ts. */
const RULES = { "set-cover": 0, "set-packing": 1, "set-partitioning": 2 } as const;

/** Copies the model into the kernel, and returns the job that will solve it. */
export function encode(kernel: Kernel, model: Model): Address {
  const { exports } = kernel;
  if (model.shape === "qubo") {
    // A network's biases and strengths lower its energy.
    const negated = (values: Float64Array): Address => kernel.copyReals(values.map((value) => -value));
    return exports.networkJob(negated(model.weights), kernel.copyInts(model.ends), negated(model.products));
  }
  const weights = kernel.copyReals(model.weights);
  if (model.shape === "clauses") return exports.clausesJob(weights, model.sense, kernel.copyInts(model.literals));
  if (model.shape === "graph") {
    const ends = exports.rebase(kernel.copyInts(model.ends), model.base, model.variables.count);
    if (model.type === "dominating-set") return exports.dominatingJob(weights, ends);
    return exports.graphJob(GRAPH_KINDS[model.type], weights, ends);
  }
  const offsets = kernel.copyInts(model.offsets);
  const members = exports.rebase(kernel.copyInts(model.members), model.base, model.elements.count);
  if (model.type === "hitting-set") return exports.hittingJob(weights, offsets, members);
  return exports.setsJob(RULES[model.type], weights, offsets, members, model.elements.count);
}
