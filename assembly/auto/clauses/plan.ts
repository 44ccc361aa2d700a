import { Incumbent } from "../../answer/incumbent";
import { Clauses, valueOf, variableOf } from "../../clauses/clauses";
import { adjacency, Graph } from "../../graph/graph";
import { CLAUSES_EXACT_LIMIT, ClausesExact } from "../../exact/clauses-exact";
import { ClosureSearch } from "./closure-search";
import { searchGraph } from "../graph/plan";
import { Patience } from "../patience";

const OPENING_TICKS_PER_VARIABLE: i64 = 2000;
const EXACT_TICKS: i64 = 50_000_000;

/** The conflict graph, if every clause forbids two ones and every weight is positive. */
function asGraph(clauses: Clauses): Graph | null {
  for (let variable = 0; variable < clauses.size; variable++) if (clauses.weights[variable] == 0) return null;
  for (let i = 0; i < clauses.pairs.length; i++) if (valueOf(clauses.pairs[i]) == 0) return null;
  const ends = clauses.pairs.clone();
  for (let i = 0; i < ends.length; i++) ends[i] = variableOf(ends[i]);
  return new Graph(adjacency(clauses.size, ends, false), clauses.weights);
}

/** Searches a pseudo-Boolean problem, from the incumbent's answer. */
export function searchClauses(clauses: Clauses, incumbent: Incumbent, patience: Patience): void {
  const search = new ClosureSearch(clauses, incumbent);
  if (clauses.size <= CLAUSES_EXACT_LIMIT) {
    search.runFor(OPENING_TICKS_PER_VARIABLE * clauses.size);
    new ClausesExact(clauses, incumbent).run(EXACT_TICKS);
  }
  if (incumbent.closed) return;
  const graph = asGraph(clauses);
  if (graph) searchGraph(graph, incumbent, patience);
  else search.run(patience);
}
