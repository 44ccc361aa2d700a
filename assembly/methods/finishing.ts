// Completion and pruning of a run's last state.

import { Incumbent } from "../answer/incumbent";
import { Graph } from "../graph/graph";
import { greedyGraph } from "../graph/greedy";
import { pace } from "../runtime/clock";
import { Coverage } from "../sets/coverage";
import { prune } from "../sets/greedy";
import { Rule, SetSystem } from "../sets/system";
import { Bytes } from "../structures/flat";
import { Settings } from "./method";

export function finishPacking(settings: Settings, graph: Graph, state: Bytes, incumbent: Incumbent): void {
  if (settings.polish) greedyGraph(graph, state, incumbent);
}

export function finishCover(settings: Settings, system: SetSystem, state: Bytes, incumbent: Incumbent): void {
  if (!settings.polish || system.rule != Rule.Cover) return;
  const coverage = new Coverage(system);
  for (let set = 0; set < system.setCount; set++) {
    if (state[set]) coverage.add(set);
    pace(coverage.effort(set));
  }
  if (coverage.uncoveredCount > 0) return;
  prune(system, coverage);
  incumbent.offer(coverage.chosen);
}
