import { allEqual } from "../answer/granularity";
import { Incumbent, MAXIMISE } from "../answer/incumbent";
import { GraphExact } from "../exact/graph-exact";
import { Graph } from "../graph/graph";
import { arenaMark, arenaRelease } from "../runtime/arena";
import { now, pace } from "../runtime/clock";
import { Bytes, Ints, newBytes, newInts } from "../structures/flat";
import { IndexSet } from "../structures/index-set";
import { GraphRules } from "./graph-rules";

const BASE_TICKS: i64 = 100_000;
const TICKS_PER_ENTRY: i64 = 300;
/** Components up to this size are tried exactly, each for at most so many ticks for each pair of vertices. */
const SMALL_COMPONENT = 200;
const TICKS_PER_PAIR: i64 = 30;

/** Applies the rules until none does, or their ticks are spent. Cheap rules have their turn everywhere first. */
export function reduceGraph(graph: Graph): GraphRules {
  const rules = new GraphRules(graph, allEqual(graph.weights));
  const changed = rules.graph.changed;
  const alive = rules.graph.alive;
  const suspects = new IndexSet(graph.size);
  const end = now() + BASE_TICKS + TICKS_PER_ENTRY * graph.neighbours.entries;
  while (changed.size + suspects.size > 0 && now() < end) {
    const isCheapTurn = changed.size > 0;
    const queue = isCheapTurn ? changed : suspects;
    const v = queue.last();
    queue.remove(v);
    pace(10);
    if (!alive[v]) continue;
    if (!isCheapTurn) {
      if (!rules.mergeTwins(v)) rules.dropUnconfined(v);
    } else if (!(rules.takeHeavy(v) || rules.transferSimplicial(v) || rules.fold(v) || rules.foldUneven(v))) {
      if (!suspects.has(v)) suspects.add(v);
    }
  }
  return rules;
}

/** The vertices that are left, component by component, with neighbours near each other. Small components are solved. */
export function solveSmallComponents(rules: GraphRules, step: f64): Ints {
  const graph = rules.graph;
  const size = graph.alive.length;
  const kept = newInts(size);
  const seen = newBytes(size);
  const places = newInts(size);
  const chosen = newBytes(size);
  let count = 0;
  for (let root = 0; root < size; root++) {
    if (!graph.alive[root] || seen[root]) continue;
    const first = count;
    seen[root] = 1;
    kept[count++] = root;
    for (let next = first; next < count; next++) {
      for (let i = graph.tidy(kept[next]); i < graph.end(kept[next]); i++) {
        if (seen[graph.items[i]]) continue;
        seen[graph.items[i]] = 1;
        kept[count++] = graph.items[i];
      }
      pace(6);
    }
    if (count - first <= SMALL_COMPONENT && solveComponent(rules, kept, first, count, places, chosen, step))
      count = first;
  }
  return kept.truncate(count);
}

function solveComponent(
  rules: GraphRules,
  kept: Ints,
  first: i32,
  end: i32,
  places: Ints,
  chosen: Bytes,
  step: f64,
): bool {
  const mark = arenaMark();
  const vertices = newInts(end - first);
  for (let i = first; i < end; i++) vertices[i - first] = kept[i];
  const component = rules.graph.snapshot(vertices, places);
  const best = new Incumbent(component.weights, MAXIMISE, step);
  new GraphExact(component, best).runFor(TICKS_PER_PAIR * vertices.length * vertices.length + 1000);
  const isSolved = best.closed;
  // The journal may grow, so the answer is kept outside the memory that is released.
  for (let i = first; isSolved && i < end; i++) chosen[kept[i]] = best.chosen[i - first];
  arenaRelease(mark);
  for (let i = first; isSolved && i < end; i++) if (chosen[kept[i]]) rules.take(kept[i]);
  return isSolved;
}
