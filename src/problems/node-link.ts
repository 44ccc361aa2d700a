// Graphs as NetworkX, d3 and graphology keep them.

import { CoverpackError, show } from "../support/errors.ts";
import { isRecord } from "../support/guards.ts";
import { finishNow, inStretches, type Steps } from "../support/steps.ts";
import { isLabel, ListedLabels } from "./labels.ts";
import type { GraphProblem, Label } from "./types.ts";

type Fields = Readonly<Record<string, unknown>>;

function fault(message: string): CoverpackError {
  return new CoverpackError("invalid-problem", message);
}

/** NetworkX writes a tuple as an array. */
function labelOf(id: unknown): unknown {
  return Array.isArray(id) && id.every(isLabel) ? JSON.stringify(id) : id;
}

function idOf(node: unknown): unknown {
  return isRecord(node) ? (node.id ?? node.key ?? node.name) : node;
}

function attributeOf(node: unknown, name: string): unknown {
  if (!isRecord(node)) return undefined;
  const holder = isRecord(node.attributes) ? node.attributes : node;
  return Object.hasOwn(holder, name) ? holder[name] : undefined;
}

function listsOf(graph: unknown): [nodes: unknown[], links: unknown[]] {
  // By its methods, so that graphology need not be installed.
  const data: unknown =
    typeof (graph as Fields | null)?.export === "function" ? (graph as { export(): unknown }).export() : graph;
  const links = isRecord(data) && (data.links ?? data.edges);
  if (isRecord(data) && Array.isArray(data.nodes) && Array.isArray(links)) return [data.nodes, links];
  throw fault(`a graph is a graphology instance, or has the arrays nodes and links (or edges); not ${show(graph)}`);
}

function endsOf(link: unknown, index: number): unknown[] {
  const ends = isRecord(link) ? [link.source ?? link.from, link.target ?? link.to] : link;
  if (!Array.isArray(ends) || ends.length !== 2 || ends.includes(undefined))
    throw fault(`link ${index} needs a source and a target`);
  return ends;
}

/** The graph's vertices and edges, and the weights that its nodes have under this name. Direction is dropped. */
export function* graphFields(graph: unknown, attribute?: string): Steps<Omit<GraphProblem, "type">> {
  const [nodes, links] = listsOf(graph);
  const labels = new ListedLabels("vertex");
  const weights = new Map<Label, number>();
  yield* inStretches(nodes.length, (start, end) => {
    for (let i = start; i < end; i++) {
      const label = labelOf(idOf(nodes[i]) ?? i) as Label;
      if (labels.admitFrom(label, "node", i) !== i) throw fault(`node ${i}: ${show(label)} is there twice`);
      const weight = attributeOf(nodes[i], attribute ?? "weight");
      if (weight !== undefined) weights.set(label, weight as number);
    }
  });
  if (attribute !== undefined && weights.size === 0) throw fault(`no node has the attribute ${show(attribute)}`);
  const vertices = labels.flagged(new Uint8Array(nodes.length).fill(1));
  // d3 names a node by its id, by its place, or, once it has laid them out, by the node itself.
  const mayBePlaces = vertices.every((label) => Number.isNaN(Number(label)));
  const vertexAt = (end: unknown, link: number): Label => {
    const id = isRecord(end) ? (idOf(end) ?? end.index) : end;
    if (mayBePlaces && typeof id === "number" && id in vertices) return vertices[id];
    return vertices[labels.require(labelOf(id), `link ${link}`)];
  };
  const edges: Label[][] = [];
  yield* inStretches(links.length, (start, end) => {
    for (let i = start; i < end; i++) edges.push(endsOf(links[i], i).map((node) => vertexAt(node, i)));
  });
  return { vertices, edges, ...(weights.size > 0 && { weights }) };
}

/** The problem with any graph object in it turned into plain data, which can be sent elsewhere. */
export function withPlainGraph(problem: unknown): unknown {
  if (!isRecord(problem) || problem.graph === undefined || "edges" in problem || "vertices" in problem) return problem;
  const { graph, weights, ...rest } = problem;
  const fields = finishNow(graphFields(graph));
  return { ...rest, ...fields, weights: weights ?? fields.weights };
}
