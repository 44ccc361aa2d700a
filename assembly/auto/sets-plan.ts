import { Incumbent } from "../answer/incumbent";
import { intersectionEntriesAtMost, intersectionGraph, overlapCount } from "../sets/recode";
import { Rule, SetSystem } from "../sets/system";
import { CoverSearch } from "./cover-search";
import { EjectionSearch } from "./ejection-search";
import { searchExplicitGraph } from "./explicit-graph-plan";
import { Patience } from "./patience";

/** The intersection graph of a packing is built only within these limits of memory and of work. */
const MOST_GRAPH_ENTRIES: f64 = 2e7;
const MOST_OVERLAPS: f64 = 2e8;

/** Searches a set system, from the incumbent's answer. */
export function searchSets(system: SetSystem, incumbent: Incumbent, patience: Patience): void {
  if (system.rule == Rule.Cover) {
    new CoverSearch(system, incumbent).run(patience);
  } else if (
    system.rule == Rule.Packing &&
    intersectionEntriesAtMost(system) <= MOST_GRAPH_ENTRIES &&
    overlapCount(system) <= MOST_OVERLAPS
  ) {
    searchExplicitGraph(intersectionGraph(system), incumbent, patience);
  } else {
    new EjectionSearch(system, incumbent).run(patience);
  }
}
