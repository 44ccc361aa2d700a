// The papers' networks and single steps, for the tests of their theorems.

import { Clauses } from "../../assembly/clauses/clauses";
import { adjacency, Graph } from "../../assembly/graph/graph";
import { AdaptiveNetwork } from "../../assembly/methods/adaptive/network";
import { DegreeChain } from "../../assembly/methods/annealing";
import { EdgeDynamics } from "../../assembly/methods/attraction/edge-dynamics";
import { coverNetwork, partitionNetwork } from "../../assembly/methods/boltzmann/matrices";
import { independentClasses } from "../../assembly/methods/boltzmann/parallel-chain";
import { inhibit, unweightedNetwork } from "../../assembly/methods/building";
import { Constants, FineNetwork } from "../../assembly/methods/multiscale/fine-network";
import { Network } from "../../assembly/network/network";
import { Readout } from "../../assembly/network/readout";
import { NetworkState } from "../../assembly/network/state";
import { ln, tanh2 } from "../../assembly/runtime/math";
import { Rule, SetSystem } from "../../assembly/sets/system";
import { Bytes, Ints, newInts, Reals } from "../../assembly/structures/flat";
import { Lists } from "../../assembly/structures/lists";

export function probeGraph(weights: Reals, ends: Ints): Graph {
  return new Graph(adjacency(weights.length, ends, false), weights);
}

export function probeSystem(rule: Rule, weights: Reals, offsets: Ints, items: Ints, elementCount: i32): SetSystem {
  const members = new Lists(offsets, items);
  return new SetSystem(rule, members, members.transpose(elementCount), weights);
}

export function probeSize(network: Network): i32 {
  return network.size;
}

export function probeBoltzmannGraph(graph: Graph, epsilon: f64): Network {
  const network = unweightedNetwork(graph.neighbours, graph.weights);
  inhibit(network, network.biases, 1, epsilon);
  return network;
}

export function probeBoltzmannSets(system: SetSystem, theta: f64, epsilon: f64): Network {
  const network = system.rule == Rule.Cover ? coverNetwork(system) : partitionNetwork(system, theta);
  inhibit(network, network.biases, 1, epsilon);
  return network;
}

/** Each vertex's class. */
export function probeClasses(graph: Graph): Ints {
  const classes = independentClasses(graph.neighbours);
  const classOf = newInts(graph.size);
  for (let k = 0; k < classes.count; k++)
    for (let i = classes.start(k); i < classes.end(k); i++) classOf[classes.items[i]] = k;
  return classOf;
}

export function probeFineNetwork(system: SetSystem): Network {
  return new FineNetwork(system, new Constants(system, 10, NaN, NaN, 0.1, NaN)).network;
}

export function probeAdaptive(pairs: Ints, weights: Reals): AdaptiveNetwork {
  return new AdaptiveNetwork(new Clauses(pairs, weights), 10, null);
}

/** Returns the number of broken clauses. */
export function probeAdaptiveStep(network: AdaptiveNetwork): i32 {
  network.sweep(1);
  return network.penalise(1);
}

export function probePenalties(network: AdaptiveNetwork): Reals {
  return network.penalties;
}

export function probeValues(network: AdaptiveNetwork): Bytes {
  return network.values;
}

export function probeAttraction(graph: Graph, ends: Ints, gamma: f64, dt: f64, spread: f64): EdgeDynamics {
  return new EdgeDynamics(graph, ends, gamma, dt, spread, null);
}

/** Returns r for each edge. */
export function probeAttractionStep(dynamics: EdgeDynamics): Reals {
  dynamics.step(0);
  return dynamics.squashed;
}

/** The share of trials in which a move of the vertex with ΔF = 1 is accepted. */
export function probeDegreeFactor(
  graph: Graph,
  sign: f64,
  vertex: i32,
  intoCover: bool,
  temperature: f64,
  trials: i32,
): f64 {
  const chain = new DegreeChain(
    new NetworkState(unweightedNetwork(graph.neighbours, graph.weights), new Readout()),
    sign,
  );
  chain.state.on[vertex] = u8(intoCover);
  let accepted = 0;
  for (let trial = 0; trial < trials; trial++) accepted += i32(chain.accepts(vertex, -1, temperature));
  return f64(accepted) / f64(trials);
}

export function probeLn(x: f64): f64 {
  return ln(x);
}

export function probeTanh(x: f64): f64 {
  return f64x2.extract_lane(tanh2(f64x2.splat(x)), 1);
}
