// A graph in the `graph` field: node-link data, or each vertex with its neighbours.

import { fieldFault, invalidProblem, show } from "../support/errors.ts";
import { asList, entriesOf, isMap, isRecord } from "../support/guards.ts";
import { inStretches, type Steps } from "../support/steps.ts";
import { checkSymmetry } from "./direction.ts";
import type { GraphFields, Label } from "./forms.ts";
import { ListedLabels } from "./labels.ts";
import { isNodeLink, nodeLinkFields } from "./node-link.ts";

/** A list, or keys with their edges' data as NetworkX has them. There 0 or false, as in a matrix, is no edge. */
function neighboursIn(value: unknown): ArrayLike<unknown> | undefined {
  return asList(value) ?? entriesOf(value)?.flatMap(([key, data]) => (data ? [key] : []));
}

function* neighbourFields(entries: [unknown, unknown][], hasTextKeys: boolean): Steps<GraphFields> {
  const lists = entries.map(([vertex, value]) => {
    const list = neighboursIn(value);
    if (list) return list;
    throw fieldFault(`the neighbours of ${show(vertex)}`, "a list", value);
  });
  // An object's keys are text even where they were written as numbers.
  const areNumbered =
    hasTextKeys &&
    entries.every(([key]) => String(Number(key)) === key) &&
    lists.some((list) => typeof list[0] === "number");
  const labels = new ListedLabels("vertex");
  entries.forEach(([key], i) => labels.admitFrom(areNumbered ? Number(key) : key, "vertex", i));
  const edges: Label[][] = [];
  yield* inStretches(lists.length, (start, end) => {
    for (let i = start; i < end; i++) {
      for (const neighbour of Array.from(lists[i])) {
        const known = labels.find(neighbour);
        const index = known < 0 ? labels.admit(neighbour) : known;
        if (index < 0) throw labels.faultOf(neighbour, `the neighbours of ${show(labels.at(i))}`);
        edges.push([labels.at(i), labels.at(index)]);
      }
    }
  });
  return { vertices: labels.all(), edges };
}

/** The vertices, edges and weights of the problem's `graph`. `attribute` names the nodes' weights. */
export function* graphFields(problem: Readonly<Record<string, unknown>>, attribute?: string): Steps<GraphFields> {
  const { graph } = problem;
  // By its methods, so that graphology need not be installed.
  const exporter = (graph as { export?: unknown } | null)?.export;
  const data: unknown = typeof exporter === "function" ? exporter.call(graph) : graph;
  if (isNodeLink(data)) return yield* nodeLinkFields(data, problem, attribute);
  const entries = entriesOf(data);
  if (!entries || (isRecord(data) && "nodes" in data)) {
    const forms = "a graphology instance, the arrays nodes and links (or edges), or each vertex with its neighbours";
    throw invalidProblem(`a graph is ${forms}; not ${show(graph)}`);
  }
  const fields = yield* neighbourFields(entries, !isMap(data));
  checkSymmetry(problem, fields.edges);
  return fields;
}
