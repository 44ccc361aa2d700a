// A graph whose file declares each node, and then joins them by their ids: GML, GraphML and Pajek.

import type { GraphProblem, GraphType } from "../../problems/types.ts";
import { isWeight, WEIGHT_RULE } from "../../problems/weights.ts";
import { show } from "../../support/errors.ts";
import { warn } from "../options.ts";
import type { Source } from "../source.ts";
import { plainForm, respellings, spellingOf } from "../text/labels.ts";
import { statedDirection } from "./conventions.ts";

/** Finding a line can be slow, so it is left until there is a fault. */
type Line = () => number;

export interface Node {
  readonly id: string;
  /** What people call it. It is the label if every node has a name of its own. */
  name?: string | undefined;
  readonly attributes: Map<string, string>;
  readonly line: Line;
}

export interface Link {
  readonly source: string;
  readonly target: string;
  readonly isArc: boolean;
  readonly line: Line;
}

function labelsOf(nodes: readonly Node[], source: Source): string[] {
  const names = nodes.map(({ name }) => name ?? "");
  if (!names.includes("") && new Set(names.map(plainForm)).size === nodes.length) return names;
  if (names.some(Boolean)) warn(source.options, "not every node has a name of its own, so their ids are the labels");
  return nodes.map(({ id }) => id);
}

function weightsOf(nodes: readonly Node[], source: Source): (number | undefined)[] {
  const { weightColumn, unweighted } = source.options;
  const wanted = String(weightColumn ?? "weight").toLowerCase();
  const weights = nodes.map(({ id, attributes, line }) => {
    const text = [...attributes].find(([name]) => name.toLowerCase() === wanted)?.[1].trim();
    if (text === undefined || unweighted) return undefined;
    if (text !== "" && isWeight(Number(text))) return Number(text);
    throw source.fault(
      `the weight of node ${show(id)} must be ${WEIGHT_RULE}, not ${show(text)}`,
      line(),
      "invalid-weight",
    );
  });
  if (unweighted || weights.some((weight) => weight !== undefined)) return weights;
  if (weightColumn !== undefined)
    throw source.fault(`no node has the attribute ${show(weightColumn)}`, undefined, "invalid-option");
  const other = [...(nodes[0]?.attributes ?? [])].find(
    ([name, text]) => /^(cost|price|profit)$/i.test(name) && Number(text),
  );
  if (other) warn(source.options, `the nodes' ${show(other[0])} is not their weight unless --weight-column names it`);
  return weights;
}

export function declaredGraph(nodes: readonly Node[], links: readonly Link[], source: Source): GraphProblem {
  const respelt = respellings(() => [
    ...nodes.map(({ id }) => id),
    ...links.flatMap((link) => [link.source, link.target]),
  ]);
  const places = new Map<string, number>();
  for (const { id, line } of nodes) {
    if (places.has(respelt.get(id) ?? id)) throw source.fault(`the node ${show(id)} is declared twice`, line());
    places.set(respelt.get(id) ?? id, places.size);
  }
  const texts = labelsOf(nodes, source);
  const vertices = texts.map(spellingOf(texts));
  const pairOf = (link: Link): (typeof vertices)[number][] =>
    [link.source, link.target].map((id) => {
      const place = places.get(respelt.get(id) ?? id);
      if (place === undefined)
        throw source.fault(`an edge names the node ${show(id)}, which is not declared`, link.line());
      return vertices[place];
    });
  const hasArcs = links.some(({ isArc }) => isArc);
  const direction = statedDirection(hasArcs, source.options);
  // Beside arcs, an edge is an arc each way.
  const returns = hasArcs && source.type === "dominating-set" ? links.filter(({ isArc }) => !isArc) : [];
  const edges = [...links.map(pairOf), ...returns.map((link) => pairOf(link).reverse())];
  const weights = new Map(
    weightsOf(nodes, source).flatMap((weight, i) => (weight === undefined ? [] : [[vertices[i], weight]])),
  );
  return { type: source.type as GraphType, vertices, edges, ...(weights.size > 0 && { weights }), ...direction };
}
