// Zissimopoulos, Paschos and Pekergin (1991). The consensus C is the negative of the network's energy.

import { Incumbent } from "../../base/answers/incumbent";
import { invert } from "../../base/answers/reduction";
import { Bytes } from "../../base/structures/flat";
import { largestMagnitude, totalMagnitude } from "../../base/structures/statistics";
import { Graph } from "../../encodings/graph/graph";
import { Method, Request } from "../../encodings/method";
import { Network } from "../../encodings/network/network";
import { Rule, SetSystem } from "../../encodings/sets/system";
import { Chain, SequentialChain } from "../network/chain";
import { Cooling } from "../network/cooling";
import { NetworkState, noiseOf, strongestField } from "../network/delta-c";
import { EnergyReadout, GraphReadout, Readout, SetsReadout } from "../network/readout";
import { inhibit, listedConflicts, listedOverlaps, unweightedNetwork } from "../procedure/building";
import { Procedure, stateFor } from "../procedure/procedure";
import { coverNetwork, partitionNetwork } from "./matrices";
import { ParallelChain } from "./parallel-chain";

/** After `runs` and `keep`. */
const enum Parameter {
  T0 = 2,
  Rate,
  L,
  Quiet,
  Epsilon,
  EpsilonGrowth,
  Theta,
  Parallel,
}

/** How `Theta: "sum"` arrives. */
const THETA_IS_SUM: f64 = 0;

class Machine extends Procedure {
  protected readonly state: NetworkState;
  private readonly chain: Chain;

  constructor(
    request: Request,
    network: Network,
    private readonly answers: Readout,
    /** The unit of energy, which is 1 in the paper. */
    private readonly scale: f64,
    /** The connections are constraints, whose strength ε sets. */
    private readonly isConstrained: bool,
    incumbent: Incumbent,
  ) {
    super(request, incumbent);
    const state = stateFor(request, network, answers);
    this.state = state;
    this.chain = request.get(Parameter.Parallel, 0)
      ? <Chain>new ParallelChain(state)
      : new SequentialChain(state, true);
  }

  run(start: Bytes | null): void {
    const request = this.request;
    const state = this.state;
    const epsilon = request.get(Parameter.Epsilon, 0.1 * this.scale);
    const growth = request.get(Parameter.EpsilonGrowth, 0);
    const trials = request.get(Parameter.L, state.network.size);
    const cooling = Cooling.logarithmic(
      request.get(Parameter.T0, 2 * this.scale),
      request.get(Parameter.Rate, 1e-6),
      request.get(Parameter.Quiet, 10),
    );
    if (this.isConstrained) this.setEpsilon(epsilon);
    state.moveTo(start);
    while (!cooling.frozen) {
      cooling.next(this.chain.run(cooling.temperature, trials), state);
      if (growth > 0) this.setEpsilon(epsilon + growth * cooling.count); // Remark 3.
    }
    state.descend();
    this.answers.publish();
    this.finish();
  }

  protected finish(): void {}

  private setEpsilon(epsilon: f64): void {
    inhibit(this.state.network, this.state.network.biases, 1, epsilon);
    this.state.reload();
  }
}

@final
class GraphMachine extends Machine {
  constructor(
    request: Request,
    private readonly graph: Graph,
    incumbent: Incumbent,
  ) {
    super(
      request,
      unweightedNetwork(graph.neighbours, graph.weights),
      new GraphReadout(graph, incumbent),
      largestMagnitude(graph.weights),
      true,
      incumbent,
    );
  }

  protected finish(): void {
    this.finishPacking(this.graph, this.state.on);
  }
}

@final
class SetsMachine extends Machine {
  constructor(
    request: Request,
    network: Network,
    private readonly readout: SetsReadout,
    private readonly system: SetSystem,
    incumbent: Incumbent,
  ) {
    super(request, network, readout, largestMagnitude(network.biases), true, incumbent);
  }

  protected finish(): void {
    this.finishCover(this.system, this.readout.chosen);
  }
}

@final
export class Boltzmann extends Method {
  solveGraph(graph: Graph, initial: Bytes | null, incumbent: Incumbent): void {
    new GraphMachine(this.request, listedConflicts(graph), incumbent).repeat(1, initial);
  }

  solveSets(system: SetSystem, initial: Bytes | null, incumbent: Incumbent): void {
    if (system.rule == Rule.Packing) {
      this.solveGraph(listedOverlaps(system), initial, incumbent);
      return;
    }
    const isCover = system.rule == Rule.Cover;
    const network = isCover ? coverNetwork(system) : partitionNetwork(system, this.theta(system));
    if (isCover && initial) invert(initial, initial);
    const readout = new SetsReadout(system, incumbent, isCover);
    new SetsMachine(this.request, network, readout, system, incumbent).repeat(1, initial);
  }

  solveNetwork(network: Network, initial: Bytes | null, incumbent: Incumbent): void {
    const readout = new EnergyReadout(incumbent, noiseOf(network));
    new Machine(this.request, network, readout, strongestField(network), false, incumbent).repeat(1, initial);
  }

  private theta(system: SetSystem): f64 {
    const largest = largestMagnitude(system.weights);
    const unit = largest > 0 ? largest : 1;
    const theta = this.request.get(Parameter.Theta, 2 * unit);
    // Lemma 1 with Θ = Σc allows ties, which one more unit breaks.
    return theta == THETA_IS_SUM ? totalMagnitude(system.weights) + unit : theta;
  }
}
