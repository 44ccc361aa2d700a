import { addsUpWell } from "../base/answers/granularity";
import { Incumbent, MAXIMISE } from "../base/answers/incumbent";
import { valueOf, variableOf } from "../base/answers/literals";
import { pace } from "../base/runtime/clock";
import { Rows } from "../base/structures/matrix";
import { Shares } from "../base/tuning/settings";
import { Patience } from "../base/turns/patience";
import { Portfolio } from "../base/turns/portfolio";
import { Clauses } from "../encodings/clauses/clauses";
import { adjacency, Graph } from "../encodings/graph/graph";
import { Program, timesSense } from "../encodings/linear/program";
import { ClosureSearch } from "../search/programs/closure-search";
import { searchGraph } from "./graph";
import { Role } from "./proof-share";
import { prove } from "./prover";

/** The conflict graph, if every clause forbids two ones and every weight is positive. */
function asGraph(clauses: Clauses): Graph | null {
  for (let variable = 0; variable < clauses.size; variable++) if (clauses.weights[variable] == 0) return null;
  for (let i = 0; i < clauses.pairs.length; i++) if (valueOf(clauses.pairs[i]) == 0) return null;
  const ends = clauses.pairs.clone();
  for (let i = 0; i < ends.length; i++) ends[i] = variableOf(ends[i]);
  return new Graph(adjacency(clauses.size, ends, false), clauses.weights);
}

/** A row for each clause: at most one of its two literals holds. `Clauses.induced` has left none on a single variable. */
function asProgram(clauses: Clauses): Program {
  const pairs = clauses.pairs;
  const rows = new Rows(pairs.length / 2, pairs.length);
  for (let i = 0; i < pairs.length; i += 2) {
    for (let side = i; side < i + 2; side++) rows.push(variableOf(pairs[side]), valueOf(pairs[side]) ? 1 : -1);
    rows.endRow(-Infinity, f64(valueOf(pairs[i]) + valueOf(pairs[i + 1])) - 1);
    pace(12);
  }
  return new Program(rows, timesSense(clauses.weights, MAXIMISE));
}

/** Searches a pseudo-Boolean problem, from the incumbent's answer. No clause that is left rules out a single value. */
export function searchClauses(clauses: Clauses, incumbent: Incumbent, patience: Patience): void {
  // The reductions of a graph do not report their rounding, which matters here, where costs can cancel.
  const graph = addsUpWell(clauses.weights, incumbent.step) ? asGraph(clauses) : null;
  if (graph) return searchGraph(graph, incumbent, patience);
  const portfolio = new Portfolio(incumbent);
  portfolio.add("annealing on clauses", new ClosureSearch(clauses, incumbent), Shares.FULL);
  prove(asProgram(clauses), null, portfolio, patience, Role.Share);
}
