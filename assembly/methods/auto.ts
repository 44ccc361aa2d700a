import { searchNeeds } from "../auto/needs/plan";
import { Needs } from "../needs/needs";
import { Incumbent } from "../answer/incumbent";
import { searchClauses } from "../auto/clauses/plan";
import { needsGreedyStart, searchGraph } from "../auto/graph/plan";
import { searchProgram } from "../auto/linear/plan";
import { searchNetwork } from "../auto/qubo/plan";
import { Patience } from "../auto/patience";
import { searchSets } from "../auto/sets/plan";
import { Clauses } from "../clauses/clauses";
import { Graph } from "../graph/graph";
import { Program } from "../linear/program";
import { Network } from "../network/network";
import { SetSystem } from "../sets/system";
import { Bytes } from "../structures/flat";
import { Greedy } from "./greedy";

/** The default: a greedy start, then the search that suits the problem's structure. */
@final
export class Auto extends Greedy {
  solveGraph(graph: Graph, initial: Bytes | null, incumbent: Incumbent): void {
    if (initial || needsGreedyStart(graph, incumbent)) super.solveGraph(graph, initial, incumbent);
    searchGraph(graph, incumbent, this.patience(graph.size, graph.neighbours.entries));
  }

  solveSets(system: SetSystem, initial: Bytes | null, incumbent: Incumbent): void {
    searchSets(system, initial, incumbent, this.patience(system.setCount, system.members.entries));
  }

  solveProgram(program: Program, initial: Bytes | null, incumbent: Incumbent): void {
    searchProgram(program, initial, incumbent, this.patience(program.size, program.rows.entries));
  }

  solveNeeds(needs: Needs, initial: Bytes | null, incumbent: Incumbent): void {
    const entries = needs.members.entries + needs.limits.rows.entries;
    searchNeeds(needs, initial, incumbent, this.patience(needs.setCount, entries));
  }

  solveNetwork(network: Network, initial: Bytes | null, incumbent: Incumbent): void {
    super.solveNetwork(network, initial, incumbent);
    searchNetwork(network, incumbent, this.patience(network.size, network.links.entries));
  }

  solveClauses(clauses: Clauses, initial: Bytes | null, incumbent: Incumbent): void {
    super.solveClauses(clauses, initial, incumbent);
    searchClauses(clauses, incumbent, this.patience(clauses.size, clauses.pairs.length));
  }

  private patience(variables: i32, entries: i32): Patience {
    return Patience.forSize(variables, entries, this.settings.persistent);
  }
}
