import { Incumbent } from "../base/answers/incumbent";
import { Bytes } from "../base/structures/flat";
import { Assignment } from "../encodings/clauses/assignment";
import { Clauses } from "../encodings/clauses/clauses";
import { Needs } from "../encodings/demands/needs";
import { Graph } from "../encodings/graph/graph";
import { greedyGraph } from "../encodings/graph/greedy";
import { greedyProgram } from "../encodings/linear/greedy";
import { Program } from "../encodings/linear/program";
import { Method } from "../encodings/method";
import { Network } from "../encodings/network/network";
import { greedySets } from "../encodings/sets/greedy";
import { SetSystem } from "../encodings/sets/system";
import { NetworkState } from "../papers/network/delta-c";
import { EnergyReadout } from "../papers/network/readout";
import { searchNeeds } from "./demands";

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
    if (assignment.completeGreedily(initial)) incumbent.offer(assignment.trail.fates);
  }
}
