// GraphML. A nested graph's nodes count as nodes of the whole.

import { Parser } from "saxen";
import type { GraphProblem } from "../../problems/types.ts";
import { declaredGraph, type Link, type Node } from "../contents/declared-graph.ts";
import type { FileFormat } from "../format.ts";
import type { Source } from "../source.ts";
import { lineAt } from "../text/encoding.ts";

interface Element {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly node: Node | undefined;
  text: string;
}

/** The parser counts lines afresh whenever it is asked, so only a fault asks, in a pass of its own. */
function lineOfElement(xml: string, place: number): number {
  const parser = new Parser();
  let [line, count] = [1, 0];
  parser.on("openTag", (_name, _attributes, _decode, _isEmpty, context) => {
    if (count++ === place) line = context().line + 1;
  });
  parser.on("error", () => undefined);
  parser.parse(xml);
  return line;
}

class GraphmlReader {
  readonly nodes: Node[] = [];
  readonly links: Link[] = [];
  /** For each key of the nodes, its attribute's name. */
  private readonly names = new Map<string, string>();
  private readonly defaults = new Map<string, string>();
  private readonly open: Element[] = [];
  private elementCount = 0;
  private hasGraph = false;

  constructor(private readonly source: Source) {}

  start(tag: string, attributes: Element["attributes"]): void {
    const place = this.elementCount++;
    const line = (): number => lineOfElement(this.source.text, place);
    const need = (name: string): string => {
      if (attributes[name] === undefined) throw this.source.fault(`this <${tag}> has no ${name}`, line());
      return attributes[name];
    };
    const parent = this.open.at(-1);
    let node: Node | undefined;
    if (parent?.tag === "graphml" && tag === "graph") {
      if (this.hasGraph) throw this.source.fault("a second graph starts here: give each a file of its own", line());
      this.hasGraph = true;
    } else if (tag === "key" && /^(node|all)$/.test(attributes.for ?? "all")) {
      this.names.set(need("id"), attributes["attr.name"] ?? need("id"));
    } else if (parent?.tag === "graph" && tag === "node") {
      this.nodes.push((node = { id: need("id"), attributes: new Map(this.defaults), line }));
    } else if (parent?.tag === "graph" && tag === "edge") {
      const { directed } = attributes;
      const isArc = directed ? /^(true|1)$/.test(directed) : parent.attributes.edgedefault === "directed";
      this.links.push({ source: need("source"), target: need("target"), isArc, line });
    } else if (parent?.tag === "graph" && (tag === "hyperedge" || tag === "locator")) {
      throw this.source.fault(`a <${tag}> is not read: only nodes and edges are`, line());
    }
    this.open.push({ tag, attributes, node, text: "" });
  }

  addText(text: string): void {
    const element = this.open.at(-1);
    if (element?.tag === "data" || element?.tag === "default") element.text += text;
  }

  end(): void {
    const { tag, attributes, text } = this.open.pop() as Element;
    const parent = this.open.at(-1);
    const key = (tag === "default" ? parent?.attributes.id : attributes.key) ?? "";
    if (tag === "default" && this.names.has(key)) this.defaults.set(this.names.get(key) as string, text);
    if (tag === "data") parent?.node?.attributes.set(this.names.get(key) ?? key, text);
  }

  finish(): GraphProblem {
    if (!this.hasGraph) throw this.source.fault("there is no <graph> in a <graphml>");
    // igraph and yEd make up the ids n0, n1 and so on, and keep the names apart.
    if (this.nodes.every(({ id }) => /^n\d+$/.test(id)))
      for (const node of this.nodes) node.name = node.attributes.get("name") ?? node.attributes.get("label");
    return declaredGraph(this.nodes, this.links, this.source);
  }
}

function readGraphml(source: Source): GraphProblem {
  const xml = source.text.trimEnd();
  const reader = new GraphmlReader(source);
  const parser = new Parser();
  parser.on("openTag", (name, attributes, decode) =>
    reader.start(
      name.replace(/^.*:/, ""),
      Object.fromEntries(Object.entries(attributes()).map(([key, value]) => [key, decode(value)])),
    ),
  );
  parser.on("text", (text, decode) => reader.addText(decode(text)));
  parser.on("cdata", (text) => reader.addText(text));
  parser.on("closeTag", () => reader.end());
  for (const event of ["error", "warn"] as const)
    parser.on(event, (error, context) => {
      const line = /end of file/.test(error.message) ? lineAt(xml, xml.length) : context().line + 1;
      throw source.fault(`not valid XML: ${error.message}`, line);
    });
  parser.parse(xml);
  return reader.finish();
}

export const graphml: FileFormat = {
  holds: ["graph"],
  extensions: [".graphml"],
  announces: (source) => /^(<[?!][^]*)?<(\w+:)?graphml[\s>]/.test(source.opening()),
  read: readGraphml,
};
