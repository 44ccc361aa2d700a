// Graphs as NetworkX, d3 and graphology keep them.

import { invalidProblem, show } from "../support/errors.ts";
import { type Fields, isRecord } from "../support/guards.ts";
import { inStretches, type Steps } from "../support/steps.ts";
import type { GraphFields, Label } from "./forms.ts";
import { isLabel, ListedLabels } from "./labels.ts";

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

interface NodeLink extends Fields {
  readonly nodes: readonly unknown[];
}

function linksOf({ nodes, links, edges, adjacency }: NodeLink): unknown {
  if (!Array.isArray(adjacency)) return links ?? edges;
  // NetworkX's other form has a list of neighbours for each node.
  return adjacency.flatMap((list, i) => [list].flat().map((end: unknown) => [nodes[i], end]));
}

export function isNodeLink(data: unknown): data is NodeLink {
  return isRecord(data) && Array.isArray(data.nodes) && Array.isArray(data.links ?? data.edges ?? data.adjacency);
}

const isTwoWay = (link: unknown): boolean => isRecord(link) && link.undirected === true;

/** graphology's default is a mixed graph whose `addEdge` makes arcs, so that counts only if some edges are not arcs. */
function saysDirected({ directed, options }: NodeLink, links: readonly unknown[]): boolean {
  const kind = isRecord(options) && options.type;
  return (
    directed === true || kind === "directed" || (links.some(isTwoWay) && !links.every(isTwoWay) && kind === "mixed")
  );
}

function endsOf(link: unknown, index: number): unknown[] {
  const ends = isRecord(link) ? [link.source ?? link.from, link.target ?? link.to] : link;
  if (!Array.isArray(ends) || ends.length !== 2 || ends.includes(undefined))
    throw invalidProblem(`link ${index} needs a source and a target`);
  return ends;
}

/** The graph's vertices and edges, and the weights that its nodes have under this name. */
export function* nodeLinkFields(graph: NodeLink, problem: Fields, attribute?: string): Steps<GraphFields> {
  const { nodes } = graph;
  const links = linksOf(graph) as readonly unknown[];
  const labels = new ListedLabels("vertex");
  const weights = new Map<Label, number>();
  yield* inStretches(nodes.length, (start, end) => {
    for (let i = start; i < end; i++) {
      const label = labelOf(idOf(nodes[i]) ?? i) as Label;
      if (labels.admitFrom(label, "node", i) !== i) throw invalidProblem(`node ${i}: ${show(label)} is there twice`);
      const weight = attributeOf(nodes[i], attribute ?? "weight");
      if (weight !== undefined) weights.set(label, weight as number);
    }
  });
  if (attribute !== undefined && weights.size === 0)
    throw invalidProblem(`no node has the attribute ${show(attribute)}`);
  const vertices = labels.all();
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
  const fields = { vertices, edges, ...(weights.size > 0 && { weights }) };
  if (problem.type !== "dominating-set" || (problem.directed ?? saysDirected(graph, links)) !== true) return fields;
  links.forEach((link, i) => isTwoWay(link) && edges.push([edges[i][1], edges[i][0]]));
  return { ...fields, directed: true };
}
