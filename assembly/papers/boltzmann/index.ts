// Zissimopoulos, Paschos and Pekergin (1991). The consensus C is the negative of the network's energy.

import { Incumbent } from "../../base/answers/incumbent";
import { invert } from "../../base/answers/reduction";
import { Bytes } from "../../base/structures/flat";
import { largestMagnitude, totalMagnitude } from "../../base/structures/statistics";
import { Graph } from "../../encodings/graph/graph";
import { Method, Settings } from "../../encodings/method";
import { Network } from "../../encodings/network/network";
import { Rule, SetSystem } from "../../encodings/sets/system";
import { Chain, SequentialChain } from "../network/chain";
import { Cooling } from "../network/cooling";
import { NetworkState, noiseOf, strongestField } from "../network/delta-c";
import { EnergyReadout, GraphReadout, Readout, SetsReadout } from "../network/readout";
import { inhibit, listedConflicts, listedOverlaps, unweightedNetwork } from "../procedure/building";
import { finishCover, finishPacking } from "../procedure/finishing";
import { whileRunning } from "../procedure/keeping";
import { Procedure } from "../procedure/runs";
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
    protected readonly settings: Settings,
    network: Network,
    private readonly answers: Readout,
    /** The unit of energy, which is 1 in the paper. */
    private readonly scale: f64,
    /** The connections are constraints, whose strength ε sets. */
    private readonly isConstrained: bool,
  ) {
    super();
    const state = new NetworkState(network, whileRunning(settings, answers));
    this.state = state;
    this.chain = settings.get(Parameter.Parallel, 0)
      ? <Chain>new ParallelChain(state)
      : new SequentialChain(state, true);
  }

  run(start: Bytes | null): void {
    const settings = this.settings;
    const state = this.state;
    const epsilon = settings.get(Parameter.Epsilon, 0.1 * this.scale);
    const growth = settings.get(Parameter.EpsilonGrowth, 0);
    const trials = settings.get(Parameter.L, state.network.size);
    const cooling = Cooling.logarithmic(
      settings.get(Parameter.T0, 2 * this.scale),
      settings.get(Parameter.Rate, 1e-6),
      settings.get(Parameter.Quiet, 10),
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
    settings: Settings,
    private readonly graph: Graph,
    private readonly incumbent: Incumbent,
  ) {
    super(
      settings,
      unweightedNetwork(graph.neighbours, graph.weights),
      new GraphReadout(graph, incumbent),
      largestMagnitude(graph.weights),
      true,
    );
  }

  protected finish(): void {
    finishPacking(this.settings, this.graph, this.state.on, this.incumbent);
  }
}

@final
class SetsMachine extends Machine {
  constructor(
    settings: Settings,
    network: Network,
    private readonly readout: SetsReadout,
    private readonly system: SetSystem,
    private readonly incumbent: Incumbent,
  ) {
    super(settings, network, readout, largestMagnitude(network.biases), true);
  }

  protected finish(): void {
    finishCover(this.settings, this.system, this.readout.chosen, this.incumbent);
  }
}

@final
export class Boltzmann extends Method {
  solveGraph(graph: Graph, initial: Bytes | null, incumbent: Incumbent): void {
    new GraphMachine(this.settings, listedConflicts(graph), incumbent).repeat(this.settings, 1, initial, incumbent);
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
    new SetsMachine(this.settings, network, readout, system, incumbent).repeat(this.settings, 1, initial, incumbent);
  }

  solveNetwork(network: Network, initial: Bytes | null, incumbent: Incumbent): void {
    const readout = new EnergyReadout(incumbent, noiseOf(network));
    new Machine(this.settings, network, readout, strongestField(network), false).repeat(
      this.settings,
      1,
      initial,
      incumbent,
    );
  }

  private theta(system: SetSystem): f64 {
    const largest = largestMagnitude(system.weights);
    const unit = largest > 0 ? largest : 1;
    const theta = this.settings.get(Parameter.Theta, 2 * unit);
    // Lemma 1 with Θ = Σc allows ties, which one more unit breaks.
    return theta == THETA_IS_SUM ? totalMagnitude(system.weights) + unit : theta;
  }
}
