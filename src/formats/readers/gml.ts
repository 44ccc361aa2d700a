// GML: nested lists of keys and values, as NetworkX, igraph, Gephi and yEd write them.

import type { GraphProblem } from "../../problems/forms.ts";
import { show } from "../../support/errors.ts";
import { declaredGraph, type Link, type Node } from "../contents/declared-graph.ts";
import type { FileFormat } from "../format.ts";
import type { Source } from "../source.ts";
import { lineAt } from "../text/encoding.ts";
import { decodeEntities } from "../text/entities.ts";

const SIGNATURE = /^(?:\w+\s+(?:"[^"]*"|[^\s"[\]]+)\s+|#.*\n\s*)*graph\s*\[/;
/** A second one means that two nodes or two edges have run together. */
const ONLY_ONCE = /^(id|source|target)$/;
/** The format has no backslash escapes, but some writers use them. A string that makes sense with them has them. */
const TOKEN = /#.*|"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)+"(?![^\s\]])|"[^"]*"?|[[\]]|[^\s"[\]]+/g;

interface List {
  /** The keys that lead to it, such as "graph node". */
  readonly path: string;
  readonly position: number;
  readonly values: Map<string, string>;
}

function unquoted(token: string): string {
  if (token[0] !== '"') return token;
  const text = token.slice(1, -1).replace(/\r\n?/g, "\n");
  return decodeEntities(text.includes('"') ? text.replace(/\\(["\\])/g, "$1") : text);
}

/** Each list with its plain values, as it closes. */
function* listsOf(source: Source): Iterable<List> {
  const { text } = source;
  const fault = (message: string, position: number): Error => source.fault(message, lineAt(text, position));
  const open: List[] = [];
  let key: string | undefined;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token[0] === "#") continue;
    if (token[0] === '"' && !/"$/.test(token.slice(1))) throw fault("this quote is never closed", index);
    if (token[0] === '"' && /[^\s\]#]/.test(text.charAt(index + token.length)))
      throw fault(`the text goes on after ${show(token.slice(1, -1))}: write a quote inside it as &quot;`, index);
    if (key === undefined) {
      const closed = token === "]" ? open.pop() : undefined;
      if (closed) yield closed;
      else if (/^[a-z_]/i.test(token)) key = token;
      else throw fault(`expected a key, found ${show(token)}`, index);
      continue;
    }
    if (token === "]") throw fault(`the key ${show(key)} has no value`, index);
    // Nothing below a node or an edge counts, so deeper lists need no path.
    const path = open.length === 0 ? key : open.length === 1 ? `${open[0].path} ${key}` : "";
    if (token === "[") open.push({ path, position: index, values: new Map() });
    else if (ONLY_ONCE.test(key) && open.length === 2 && open[1].values.has(key))
      throw fault(`this list has a second ${key}`, index);
    else open.at(-1)?.values.set(key, unquoted(token));
    key = undefined;
  }
  if (open.length > 0 || key !== undefined) throw fault("the file ends before its last ]", text.length - 1);
}

function readGml(source: Source): GraphProblem {
  const nodes: Node[] = [];
  const edges: Omit<Link, "isArc">[] = [];
  const lineOf = (at: number): number => lineAt(source.text, at);
  let graph: List | undefined;
  for (const list of listsOf(source)) {
    const { path, values, position: at } = list;
    const need = (key: string): string => {
      const value = values.get(key);
      if (value === undefined) throw source.fault(`this ${path.slice("graph ".length)} has no ${key}`, lineOf(at));
      return value;
    };
    if (path === "graph node") {
      const name = values.get("label") ?? values.get("name");
      nodes.push({ id: need("id"), name, isGroup: values.get("isGroup") === "1", attributes: values, at });
    }
    if (path === "graph edge") edges.push({ source: need("source"), target: need("target"), at });
    if (path === "graph" && graph)
      throw source.fault("a second graph starts here: give each a file of its own", lineOf(at));
    if (path === "graph") graph = list;
  }
  if (!graph) throw source.fault('there is no list "graph [ ... ]"');
  const isArc = graph.values.get("directed") === "1";
  return declaredGraph({ nodes, links: edges.map((edge) => ({ ...edge, isArc })), lineOf }, source);
}

export const gml: FileFormat = {
  holds: ["graph"],
  extensions: [".gml"],
  announces: (source) => SIGNATURE.test(source.opening("#")),
  read: readGml,
};
