// GraphML. A nested graph's nodes count as nodes of the whole, and the node that holds them is a group.

import type { GraphProblem } from "../../problems/forms.ts";
import { declaredGraph, type Link, type Node } from "../contents/declared-graph.ts";
import type { FileFormat } from "../format.ts";
import type { Source } from "../source.ts";
import { decoderFor } from "../text/codecs.ts";
import { lineAt, textOf } from "../text/encoding.ts";
import { elementsOf, type XmlElement } from "../text/xml.ts";

/** Where yEd and yEd Live keep the text that they show on a node. */
const DRAWN_LABEL = /^(NodeLabel|Label|Label\.Text)$/;

class GraphmlReader {
  private readonly nodes: Node[] = [];
  private readonly links: Link[] = [];
  /** For each key of the nodes, its attribute's name. */
  private readonly names = new Map<string, string>();
  private readonly defaults = new Map<string, string>();
  /** The nodes and edges that are open. An edge is undefined, as its label is no node's. */
  private readonly owners: (Node | undefined)[] = [];
  private hasGraph = false;

  constructor(
    private readonly source: Source,
    private readonly xml: string,
  ) {}

  read(): GraphProblem {
    const { source, xml, nodes, links, defaults } = this;
    for (const [element, opens] of elementsOf(xml, (message, at) => this.fault(message, at)))
      if (opens) this.start(element);
      else this.end(element);
    if (!this.hasGraph) throw source.fault("there is no <graph> in a <graphml>");
    // igraph and yEd make up the ids n0, n1 and so on, and keep the names apart.
    if (nodes.every(({ id }) => /^n\d[\d:n]*$/.test(id)))
      for (const node of nodes) node.name ??= node.attributes.get("name") ?? node.attributes.get("label");
    return declaredGraph({ nodes, links, defaults, lineOf: (at) => lineAt(xml, at) }, source);
  }

  private start({ tag, attributes, parent, position: at }: XmlElement): void {
    const need = (name: string): string => {
      const value = attributes.get(name);
      if (value === undefined) throw this.fault(`this <${tag}> has no ${name}`, at);
      return value;
    };
    const owner = this.owners.at(-1);
    if (parent?.tag === "graphml" && tag === "graph") {
      if (this.hasGraph) throw this.fault("a second graph starts here: give each a file of its own", at);
      this.hasGraph = true;
    } else if (owner && parent?.tag === "node" && tag === "graph") {
      owner.isGroup = true;
    } else if (parent?.tag === "graphml" && tag === "key" && /^(node|all)$/.test(attributes.get("for") ?? "all")) {
      this.names.set(need("id"), attributes.get("attr.name") ?? need("id"));
    } else if (parent?.tag === "graph" && tag === "node") {
      const node = { id: need("id"), isGroup: attributes.has("yfiles.foldertype"), attributes: new Map(), at };
      this.nodes.push(node);
      this.owners.push(node);
    } else if (parent?.tag === "graph" && tag === "edge") {
      const directed = attributes.get("directed");
      const isArc = directed ? /^(true|1)$/.test(directed) : parent.attributes.get("edgedefault") === "directed";
      this.links.push({ source: need("source"), target: need("target"), isArc, at });
      this.owners.push(undefined);
    } else if (parent?.tag === "graph" && (tag === "hyperedge" || tag === "locator")) {
      throw this.fault(`a <${tag}> is not read: only nodes and edges are`, at);
    }
  }

  private end({ tag, attributes, parent, text }: XmlElement): void {
    const owner = this.owners.at(-1);
    const key = (tag === "default" ? parent?.attributes.get("id") : attributes.get("key")) ?? "";
    const name = this.names.get(key);
    if (parent?.tag === "graph" && (tag === "node" || tag === "edge")) this.owners.pop();
    else if (tag === "default" && name !== undefined) this.defaults.set(name, text);
    else if (tag === "data" && parent?.tag === "node") owner?.attributes.set(name ?? key, text);
    else if (owner && DRAWN_LABEL.test(tag)) owner.name ??= (attributes.get("Text") ?? text).trim() || undefined;
  }

  private fault(message: string, at: number): Error {
    return this.source.fault(message, lineAt(this.xml, at));
  }
}

/** In the encoding that the file declares, unless it has been turned into UTF-8 since. */
function xmlOf(source: Source): string {
  const { bytes, options } = source;
  const encoding = /^<\?xml[^>]*encoding\s*=\s*["'](?!utf)([^"']+)/i.exec(source.opening())?.[1];
  try {
    if (encoding) decoderFor("utf-8")(bytes);
  } catch {
    return textOf(bytes, { ...options, encoding });
  }
  return source.text;
}

export const graphml: FileFormat = {
  holds: ["graph"],
  extensions: [".graphml"],
  announces: (source) => /^(<[?!][^]*)?<(\w+:)?graphml[\s>]/.test(source.opening()),
  read: (source) => new GraphmlReader(source, xmlOf(source).trimEnd().replace(/\r\n?/g, "\n")).read(),
};
