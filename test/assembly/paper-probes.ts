// The papers' networks and single steps, for the tests of their theorems.

import { ln, tanh4 } from "../../assembly/base/runtime/math";
import { Bytes, Ints, newInts, newReals, Reals } from "../../assembly/base/structures/flat";
import { Lists } from "../../assembly/base/structures/lists";
import { Clauses } from "../../assembly/encodings/clauses/clauses";
import { adjacency, Graph } from "../../assembly/encodings/graph/graph";
import { Network } from "../../assembly/encodings/network/network";
import { Rule, SetSystem } from "../../assembly/encodings/sets/system";
import { AdaptiveNetwork } from "../../assembly/papers/adaptive/network";
import { DensePenalties } from "../../assembly/papers/adaptive/penalty-increments-dense";
import { ListedPenalties } from "../../assembly/papers/adaptive/penalty-increments-listed";
import { degreeChain } from "../../assembly/papers/annealing/index";
import { cellsOf, EdgeDynamics } from "../../assembly/papers/attraction/euler-steps-edges";
import { coverNetwork, partitionNetwork } from "../../assembly/papers/boltzmann/matrices";
import { independentClasses } from "../../assembly/papers/boltzmann/parallel-chain";
import { Constants, FineNetwork } from "../../assembly/papers/multiscale/fine-network";
import { NetworkState } from "../../assembly/papers/network/delta-c";
import { Readout } from "../../assembly/papers/network/readout";
import { THRESHOLD_UNIT, thresholdsOf } from "../../assembly/papers/network/sigmoid-acceptance";
import { inhibit, unweightedNetwork } from "../../assembly/papers/procedure/building";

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

/** A graph's network is in a matrix if it is dense; any other is in lists. */
export function probeClauses(pairs: Ints, weights: Reals, isGraph: bool): Clauses {
  return new Clauses(pairs, weights, isGraph);
}

export function probeAdaptive(clauses: Clauses, increment: f64): AdaptiveNetwork {
  return new AdaptiveNetwork(clauses, 10, 1, increment, null);
}

/** Returns the number of units in broken clauses. */
export function probeAdaptiveStep(network: AdaptiveNetwork): i32 {
  network.sweep();
  return network.penalise();
}

/** Both copies of each clause's penalty, in quanta. */
export function probePenalties(network: AdaptiveNetwork, clauses: Clauses): Ints {
  const penalties = network.penalties;
  const pairs = clauses.pairs;
  const copies = newInts(pairs.length);
  for (let i = 0; i < pairs.length; i++) {
    if (penalties instanceof ListedPenalties) {
      copies[clauses.places.items[i]] = (<ListedPenalties>penalties).penalties[i];
    } else {
      const matrix = (<DensePenalties>penalties).matrix;
      copies[i] = matrix.lanes[matrix.indexOf(pairs[i] >> 1, pairs[i ^ 1] >> 1)];
    }
  }
  return copies;
}

export function probeValues(network: AdaptiveNetwork): Bytes {
  return network.values();
}

export function probeAttraction(graph: Graph, gamma: f64, dt: f64, spread: f64): EdgeDynamics {
  return new EdgeDynamics(graph, cellsOf(graph.neighbours), gamma, dt, spread, null);
}

/** Returns each vertex's sum of r towards it. */
export function probeAttractionStep(dynamics: EdgeDynamics): Reals {
  dynamics.step(0);
  const pulls = newReals(dynamics.cells.count);
  for (let v = 0; v < pulls.length; v++) pulls[v] = dynamics.body(v).pull;
  return pulls;
}

/** For each vertex, the share of its trials in which a move with ΔF = 1 is accepted at T = 1. */
export function probeDegreeFactor(graph: Graph, sign: f64, intoCover: bool, trials: i32): Reals {
  const biases = newReals(graph.size).fill(intoCover ? 1 : -1);
  const chain = degreeChain(new NetworkState(unweightedNetwork(graph.neighbours, biases), new Readout()), sign);
  const on = chain.state.on;
  const shares = newReals(graph.size);
  for (let trial = 0; trial < trials; trial++) {
    on.fill(u8(intoCover));
    chain.run(1, 1);
    for (let v = 0; v < graph.size; v++) if (bool(on[v]) != intoCover) shares[v] += f64(graph.size) / f64(trials);
  }
  return shares;
}

export function probeThreshold(draw: u32, isSigmoid: bool): f64 {
  return THRESHOLD_UNIT * f64(i32x4.extract_lane(thresholdsOf(i32x4.splat(draw), isSigmoid), 2));
}

export function probeLn(x: f64): f64 {
  return ln(x);
}

export function probeTanh(x: f64): f64 {
  return f32x4.extract_lane(tanh4(f32x4.splat(f32(x))), 1);
}
