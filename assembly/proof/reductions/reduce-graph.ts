import { allEqual } from "../../base/answers/granularity";
import { Incumbent, MAXIMISE } from "../../base/answers/incumbent";
import { arenaMark, arenaRelease } from "../../base/runtime/arena";
import { now, pace } from "../../base/runtime/clock";
import { Bytes, Ints, newBytes, newInts } from "../../base/structures/flat";
import { IndexSet } from "../../base/structures/index-set";
import { enter, leave } from "../../base/tuning/ledger";
import { Plans, Reducing } from "../../base/tuning/settings";
import { Graph } from "../../encodings/graph/graph";
import { GraphExact } from "../depth-first/graph-exact";
import { GraphRules } from "./graph-rules";

function applyCheapRule(rules: GraphRules, v: i32): bool {
  return (
    (enter("heavy vertices") && leave(i32(rules.takeHeavy(v)))) ||
    (enter("simplicial vertices") && leave(i32(rules.transferSimplicial(v)))) ||
    (enter("folding") && leave(i32(rules.fold(v)))) ||
    (enter("uneven folding") && leave(i32(rules.foldUneven(v))))
  );
}

function dropSuspect(rules: GraphRules, v: i32): void {
  if (enter("twins") && leave(i32(rules.mergeTwins(v)))) return;
  if (enter("unconfined vertices")) leave(i32(rules.dropUnconfined(v)));
}

/** Applies the rules until none does, or their ticks are spent. Cheap rules go first everywhere, and hubs last. */
export function reduceGraph(graph: Graph, step: f64): GraphRules {
  const rules = new GraphRules(graph, allEqual(graph.weights));
  const changed = rules.graph.changed;
  const alive = rules.graph.alive;
  const suspects = new IndexSet(graph.size);
  const hubs = new IndexSet(graph.size);
  // Where sums round, proofs rely on this pass to take out the huge weights, so it is outside the budget.
  for (let v = 0; step == 0 && v < graph.size; v++) {
    if (alive[v]) rules.takeHeavy(v);
    pace(4);
  }
  const end = now() + Reducing.BASE_TICKS + Reducing.GRAPH_TICKS_PER_ENTRY * graph.neighbours.entries;
  while (changed.size + suspects.size + hubs.size > 0 && now() < end) {
    const queue = changed.size > 0 ? changed : suspects.size > 0 ? suspects : hubs;
    const v = queue.pop();
    pace(10);
    if (!alive[v]) continue;
    if (queue == suspects) {
      dropSuspect(rules, v);
    } else if (queue == changed && rules.graph.isHub(v)) {
      hubs.include(v);
    } else if (!applyCheapRule(rules, v)) {
      suspects.include(v);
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
  let spare = Reducing.FAILURE_TICKS;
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
    if (count - first > Reducing.SMALL_COMPONENT || spare < 0 || !enter("small components")) continue;
    const start = now();
    if (leave(i32(solveComponent(rules, kept, first, count, places, chosen, step)))) count = first;
    else spare -= now() - start;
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
  new GraphExact(component, best).runFor(Plans.TINY_TICKS_PER_PAIR * vertices.length * vertices.length + 1000);
  const isSolved = best.closed;
  // The journal may grow, so the answer is kept outside the memory that is released.
  for (let i = first; isSolved && i < end; i++) chosen[kept[i]] = best.chosen[i - first];
  arenaRelease(mark);
  for (let i = first; isSolved && i < end; i++) if (chosen[kept[i]]) rules.take(kept[i]);
  return isSolved;
}
