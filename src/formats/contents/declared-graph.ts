// A graph whose file declares each node, and then joins them by their ids: GML, GraphML and Pajek.

import type { GraphProblem, GraphType, Label } from "../../problems/forms.ts";
import { isWeight, WEIGHT_RULE } from "../../problems/weights.ts";
import { show } from "../../support/errors.ts";
import type { Source } from "../source.ts";
import { plainForm, respellings, spellingOf } from "../text/labels.ts";
import { statedDirection } from "./conventions.ts";

export interface Node {
  readonly id: string;
  /** What people call it. It is the label if every node has a name of its own. */
  name?: string | undefined;
  /** A box drawn round other nodes. It is a vertex only if an edge ends at it. */
  isGroup?: boolean;
  readonly attributes: Map<string, string>;
  /** Its line or its position, whichever its reader has. */
  readonly at: number;
}

export interface Link {
  readonly source: string;
  readonly target: string;
  readonly isArc: boolean;
  readonly at: number;
}

export interface Declared {
  readonly nodes: readonly Node[];
  readonly links: readonly Link[];
  /** The attributes of a node that does not give its own. */
  readonly defaults?: Node["attributes"];
  /** Finding a line can be slow, so it is left until there is a fault. */
  readonly lineOf: (at: number) => number;
}

function withoutGroups({ nodes, links }: Declared, source: Source): readonly Node[] {
  const groups = nodes.filter(({ isGroup }) => isGroup);
  if (groups.length === 0) return nodes;
  const ends = new Set(links.flatMap((link) => [plainForm(link.source), plainForm(link.target)]));
  const isJoined = ({ id }: Node): boolean => ends.has(plainForm(id));
  const [joined, idle] = [groups.find(isJoined), groups.find((group) => !isJoined(group))];
  if (idle) source.warn(`groups of nodes, such as ${show(idle.name || idle.id)}, are not vertices`);
  if (joined) source.warn(`a group with an edge, such as ${show(joined.name || joined.id)}, is a vertex`);
  return nodes.filter((node) => !node.isGroup || isJoined(node));
}

function labelsOf(nodes: readonly Node[], source: Source): string[] {
  const names = nodes.map(({ name }) => name ?? "");
  if (!names.includes("") && new Set(names.map(plainForm)).size === nodes.length) return names;
  if (names.some(Boolean)) source.warn("not every node has a name of its own, so their ids are the labels");
  return nodes.map(({ id }) => id);
}

function weightsOf({ nodes, defaults = new Map(), lineOf }: Declared, source: Source): (number | undefined)[] {
  const { weightColumn, unweighted } = source.options;
  const wanted = String(weightColumn ?? "weight").toLowerCase();
  const weightIn = (attributes: Node["attributes"]): string | undefined =>
    [...attributes].find(([name]) => name.toLowerCase() === wanted)?.[1].trim();
  const byDefault = weightIn(defaults);
  const weights = nodes.map(({ id, attributes, at }) => {
    const text = weightIn(attributes) ?? byDefault;
    if (text === undefined || unweighted) return undefined;
    if (text !== "" && isWeight(Number(text))) return Number(text);
    throw source.fault(
      `the weight of node ${show(id)} must be ${WEIGHT_RULE}, not ${show(text)}`,
      lineOf(at),
      "invalid-weight",
    );
  });
  if (unweighted || weights.some((weight) => weight !== undefined)) return weights;
  if (weightColumn !== undefined)
    throw source.fault(`no node has the attribute ${show(weightColumn)}`, undefined, "invalid-option");
  const other = [...(nodes[0]?.attributes ?? []), ...defaults].find(
    ([name, text]) => /^(cost|price|profit)$/i.test(name) && Number(text),
  );
  if (other) source.warn(`the nodes' ${show(other[0])} is not their weight unless --weight-column names it`);
  return weights;
}

export function declaredGraph(declared: Declared, source: Source): GraphProblem {
  const { links, lineOf } = declared;
  const nodes = withoutGroups(declared, source);
  const respelt = respellings(() => [
    ...nodes.map(({ id }) => id),
    ...links.flatMap((link) => [link.source, link.target]),
  ]);
  const places = new Map<string, number>();
  for (const { id, at } of nodes) {
    if (places.has(respelt.get(id) ?? id)) throw source.fault(`the node ${show(id)} is declared twice`, lineOf(at));
    places.set(respelt.get(id) ?? id, places.size);
  }
  const texts = labelsOf(nodes, source);
  const vertices = texts.map(spellingOf(texts));
  const pairOf = (link: Link): Label[] =>
    [link.source, link.target].map((id) => {
      const place = places.get(respelt.get(id) ?? id);
      if (place === undefined)
        throw source.fault(`an edge names the node ${show(id)}, which is not declared`, lineOf(link.at));
      return vertices[place];
    });
  const hasArcs = links.some(({ isArc }) => isArc);
  const direction = statedDirection(hasArcs, source);
  // Beside arcs, an edge is an arc each way.
  const returns = hasArcs && source.type === "dominating-set" ? links.filter(({ isArc }) => !isArc) : [];
  const edges = [...links.map(pairOf), ...returns.map((link) => pairOf(link).reverse())];
  const weights = new Map(
    weightsOf({ ...declared, nodes }, source).flatMap((weight, i) =>
      weight === undefined ? [] : [[vertices[i], weight]],
    ),
  );
  return { type: source.type as GraphType, vertices, edges, ...(weights.size > 0 && { weights }), ...direction };
}
