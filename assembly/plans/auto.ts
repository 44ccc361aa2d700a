import { Incumbent } from "../base/answers/incumbent";
import { Bytes } from "../base/structures/flat";
import { Patience } from "../base/turns/patience";
import { Clauses } from "../encodings/clauses/clauses";
import { Needs } from "../encodings/demands/needs";
import { Graph } from "../encodings/graph/graph";
import { Program } from "../encodings/linear/program";
import { Network } from "../encodings/network/network";
import { SetSystem } from "../encodings/sets/system";
import { searchClauses } from "./clauses";
import { searchNeeds } from "./demands";
import { needsGreedyStart, searchGraph } from "./graph";
import { Greedy } from "./greedy";
import { searchProgram } from "./linear";
import { searchNetwork } from "./qubo";
import { searchSets } from "./sets";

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
    return Patience.forSize(variables, entries, this.request.persistent);
  }
}
