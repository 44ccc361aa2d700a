import { Incumbent } from "../answer/incumbent";
import { Graph } from "../graph/graph";
import { greedyGraph } from "../graph/greedy";
import { Method } from "./method";
import { greedySets } from "../sets/greedy";
import { SetSystem } from "../sets/system";
import { Bytes } from "../structures/flat";

/** The start of `auto`, alone. */
@final
export class Greedy extends Method {
  solveGraph(graph: Graph, initial: Bytes | null, incumbent: Incumbent): void {
    greedyGraph(graph, initial, incumbent);
  }

  solveSets(system: SetSystem, initial: Bytes | null, incumbent: Incumbent): void {
    greedySets(system, initial, incumbent);
  }
}
