// Xu and Ma (2006). For a graph, a unit is on while its vertex is outside the cover.

import { Incumbent } from "../../base/answers/incumbent";
import { Bytes, newReals } from "../../base/structures/flat";
import { largestMagnitude, smallestMagnitude } from "../../base/structures/statistics";
import { Graph } from "../../encodings/graph/graph";
import { Method, Request } from "../../encodings/method";
import { Network } from "../../encodings/network/network";
import { SetSystem } from "../../encodings/sets/system";
import { SequentialChain } from "../network/chain";
import { Cooling } from "../network/cooling";
import { NetworkState, noiseOf, strongestField } from "../network/delta-c";
import { EnergyReadout, GraphReadout, Readout } from "../network/readout";
import { inhibit, listedConflicts, listedOverlaps, unweightedNetwork } from "../procedure/building";
import { Procedure, stateFor } from "../procedure/procedure";

/** After `runs` and `keep`. */
const enum Parameter {
  T0 = 2,
  Alpha,
  L,
  ST,
  A,
  B,
  DegreeFactor,
}

const DEFAULT_RUNS: f64 = 100;
const TRIALS_PER_UNIT: f64 = 100;
/** On a large network the default L stops growing at this, or at two trials for each unit if that is more. */
const MOST_DEFAULT_TRIALS: f64 = 2e6;
/** A star's centre has Deg = 1, so (6) never freezes it. Cooling ends at this share of the smallest coefficient. */
const COLDEST: f64 = 0.01;

/**
 * Metropolis trials in which ΔF is multiplied by 1 − Deg for a move to v = 1, and 1 + Deg for one to v = 0 (6, 7).
 * `sign` is 1 if a unit that is on has v = 0, −1 if it has v = 1, and 0 for plain annealing.
 */
export function degreeChain(state: NetworkState, sign: f64): SequentialChain {
  const links = state.network.links;
  const tilts = newReals(links.count);
  const edgeCount = f64(max(1, links.entries / 2));
  for (let unit = 0; unit < links.count; unit++) tilts[unit] = (sign * f64(links.size(unit))) / edgeCount;
  const chain = new SequentialChain(state, false);
  chain.tilts = tilts;
  return chain;
}

@final
class Anneal extends Procedure {
  private readonly chain: SequentialChain;

  constructor(
    request: Request,
    network: Network,
    private readonly readout: Readout,
    /** Null for a QUBO. */
    private readonly graph: Graph | null,
    incumbent: Incumbent,
  ) {
    super(request, incumbent);
    const state = stateFor(request, network, readout);
    this.chain = degreeChain(state, request.get(Parameter.DegreeFactor, 1) * (graph ? 1 : -1));
  }

  run(start: Bytes | null): void {
    const request = this.request;
    const graph = this.graph;
    const state = this.chain.state;
    const network = state.network;
    const size = f64(network.size);
    const trials = request.get(Parameter.L, max(2 * size, min(TRIALS_PER_UNIT * size, MOST_DEFAULT_TRIALS)));
    const cooling = Cooling.geometric(
      request.get(Parameter.T0, graph ? largestMagnitude(network.biases) : strongestField(network)),
      request.get(Parameter.Alpha, 0.95),
      request.get(Parameter.ST, 10),
      COLDEST * min(smallestMagnitude(network.biases), smallestMagnitude(network.strengths)),
    );
    state.moveTo(start);
    while (!cooling.frozen) cooling.next(this.chain.run(cooling.temperature, trials), state);
    state.descend();
    this.readout.publish();
    if (graph) this.finishPacking(graph, state.on);
  }
}

@final
export class Annealing extends Method {
  solveGraph(given: Graph, initial: Bytes | null, incumbent: Incumbent): void {
    const request = this.request;
    const graph = listedConflicts(given);
    const biases = graph.weights.clone();
    for (let v = 0; v < graph.size; v++) biases[v] *= request.get(Parameter.A, 1);
    const network = unweightedNetwork(graph.neighbours, biases);
    // The double sum of (4) counts an uncovered edge twice.
    inhibit(network, graph.weights, 2 * request.get(Parameter.B, 1), 0);
    const readout = new GraphReadout(graph, incumbent);
    new Anneal(request, network, readout, graph, incumbent).repeat(DEFAULT_RUNS, initial);
  }

  solveSets(system: SetSystem, initial: Bytes | null, incumbent: Incumbent): void {
    this.solveGraph(listedOverlaps(system), initial, incumbent);
  }

  solveNetwork(network: Network, initial: Bytes | null, incumbent: Incumbent): void {
    const readout = new EnergyReadout(incumbent, noiseOf(network));
    new Anneal(this.request, network, readout, null, incumbent).repeat(DEFAULT_RUNS, initial);
  }
}
