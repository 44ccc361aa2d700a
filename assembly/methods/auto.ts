import { Incumbent } from "../answer/incumbent";
import { searchGraph } from "../auto/graph-plan";
import { Patience } from "../auto/patience";
import { searchSets } from "../auto/sets-plan";
import { Graph } from "../graph/graph";
import { greedyGraph } from "../graph/greedy";
import { greedySets } from "../sets/greedy";
import { SetSystem } from "../sets/system";
import { Bytes } from "../structures/flat";
import { Method } from "./method";

/** The default: a greedy start, then the search that suits the problem's structure. */
@final
export class Auto extends Method {
  solveGraph(graph: Graph, initial: Bytes | null, incumbent: Incumbent): void {
    greedyGraph(graph, initial, incumbent);
    searchGraph(graph, incumbent, Patience.forSize(graph.size, graph.neighbours.entries, this.settings.persistent));
  }

  solveSets(system: SetSystem, initial: Bytes | null, incumbent: Incumbent): void {
    greedySets(system, initial, incumbent);
    searchSets(system, incumbent, Patience.forSize(system.setCount, system.members.entries, this.settings.persistent));
  }
}
