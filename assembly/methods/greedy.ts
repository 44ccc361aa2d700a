import { searchNeeds } from "../auto/needs/plan";
import { Needs } from "../needs/needs";
import { Incumbent } from "../answer/incumbent";
import { Assignment } from "../clauses/assignment";
import { Clauses } from "../clauses/clauses";
import { Graph } from "../graph/graph";
import { greedyGraph } from "../graph/greedy";
import { greedyProgram } from "../linear/greedy";
import { Program } from "../linear/program";
import { Network } from "../network/network";
import { EnergyReadout } from "../network/readout";
import { NetworkState } from "../network/state";
import { greedySets } from "../sets/greedy";
import { SetSystem } from "../sets/system";
import { Bytes } from "../structures/flat";
import { Method } from "./method";

/** The start of `auto`, alone. */
export class Greedy extends Method {
  solveGraph(graph: Graph, initial: Bytes | null, incumbent: Incumbent): void {
    greedyGraph(graph, initial, incumbent);
  }

  solveSets(system: SetSystem, initial: Bytes | null, incumbent: Incumbent): void {
    greedySets(system, initial, incumbent);
  }

  solveProgram(program: Program, initial: Bytes | null, incumbent: Incumbent): void {
    greedyProgram(program, null, initial, incumbent);
  }

  solveNeeds(needs: Needs, initial: Bytes | null, incumbent: Incumbent): void {
    searchNeeds(needs, initial, incumbent, null);
  }

  solveNetwork(network: Network, initial: Bytes | null, incumbent: Incumbent): void {
    const state = new NetworkState(network, new EnergyReadout(incumbent, 0));
    if (initial) state.moveTo(initial);
    state.descend();
  }

  solveClauses(clauses: Clauses, initial: Bytes | null, incumbent: Incumbent): void {
    const assignment = new Assignment(clauses);
    if (assignment.completeGreedily(initial)) incumbent.offer(assignment.values);
  }
}
