// Completion and pruning of a run's last state.

import { Incumbent } from "../../base/answers/incumbent";
import { pace } from "../../base/runtime/clock";
import { Bytes } from "../../base/structures/flat";
import { Graph } from "../../encodings/graph/graph";
import { greedyGraph } from "../../encodings/graph/greedy";
import { Settings } from "../../encodings/method";
import { Coverage } from "../../encodings/sets/coverage";
import { prune } from "../../encodings/sets/greedy";
import { Rule, SetSystem } from "../../encodings/sets/system";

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
