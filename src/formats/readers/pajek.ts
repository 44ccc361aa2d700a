// Pajek's networks: *Vertices, then edges or arcs as pairs, as lists or as a matrix.

import type { Problem, SetsProblem, SetsType } from "../../problems/forms.ts";
import { isGraphType } from "../../problems/table.ts";
import { show } from "../../support/errors.ts";
import { checkDiagonal } from "../contents/conventions.ts";
import { declaredGraph, type Link, type Node } from "../contents/declared-graph.ts";
import { mostDeclaredBy } from "../contents/numbered.ts";
import type { FileFormat } from "../format.ts";
import type { Source } from "../source.ts";
import { linesIn } from "../text/encoding.ts";
import { decodeEntities } from "../text/entities.ts";
import { spellingOf } from "../text/labels.ts";

/** What a project file keeps about the vertices, under a *Vertices line of its own. */
const ASIDES = /^(partition|vector|permutation|cluster|hierarchy)$/;
const LINKS = /^(edges|arcs|edgeslist|arcslist|matrix)$/;
/**
 * A quoted word whose every backslash escapes a quote or another, as NetworkX writes; or one whose backslashes are its own,
 * as Pajek writes; or one with bare quotes inside; or a number or a heading; or a name, which may hold other kinds of blank.
 */
const WORD = /"([^"\\]*(?:\\["\\][^"\\]*)*)"(?!\S)|"([^"]*)"(?!\S)|"(.*)"|[\d*]\S*|\S[^ \t]*/gs;

class PajekReader {
  nodes: Node[] | undefined;
  readonly links: Link[] = [];
  /** In a two-mode network, the number of vertices of the first mode. */
  firstMode = 0;
  private readonly described = new Set<number>();
  private section = "";
  private cellCount = 0;
  private loopCount = 0;
  private line = 0;

  constructor(private readonly source: Source) {}

  take(text: string, line: number): void {
    this.line = line;
    const words = Array.from(text.matchAll(WORD), ([word, escaped, plain, loose]: (string | undefined)[], place) => {
      const quoted = escaped?.replace(/\\(.)/g, "$1") ?? plain ?? loose;
      if (quoted === undefined && word?.[0] === '"' && place === 1 && this.section === "vertices")
        throw this.fault("the quote of this name is not closed on its line");
      return quoted ?? (word as string);
    });
    if (words[0][0] === "*") return this.startSection(words);
    if (ASIDES.test(this.section)) return;
    if (this.section === "vertices") return this.describeVertex(words);
    if (this.section === "matrix") return words.forEach((word) => this.takeCell(word));
    if (!LINKS.test(this.section)) throw this.fault(`expected a line such as "*Vertices 5", found ${show(words[0])}`);
    // A line may start with the number of its relation.
    const [tail, ...rest] = /^\d+:$/.test(words[0]) ? words.slice(1) : words;
    for (const head of this.section.endsWith("list") ? rest : [rest[0]])
      this.link(this.vertex(tail), this.vertex(head), this.section.startsWith("arcs"));
  }

  endSection(): void {
    const [rows, columns] = this.matrixSize();
    if (this.section === "matrix" && this.cellCount !== rows * columns)
      throw this.fault(`the matrix has ${this.cellCount} cells, but needs ${rows} rows of ${columns}`);
    if (this.section === "matrix" && this.firstMode === 0) checkDiagonal(this.loopCount, rows, this.source);
    this.cellCount = this.loopCount = 0;
  }

  private startSection([word, count, firstMode = "0"]: readonly string[]): void {
    this.endSection();
    const section = word.slice(1).toLowerCase();
    if (section === "vertices" && ASIDES.test(this.section)) return;
    this.section = section;
    if (ASIDES.test(section)) return this.source.warn(`line ${this.line}: the ${section} is passed over`);
    if (section === "network" || (LINKS.test(section) && this.nodes)) return;
    if (section !== "vertices")
      throw this.fault(`expected ${this.nodes ? "*Edges or *Arcs" : "*Vertices"}, found ${show(word)}`);
    if (this.nodes) throw this.fault("a second network starts here: give each a file of its own");
    if (!/^\d+$/.test(count) || !/^\d+$/.test(firstMode) || Number(firstMode) > Number(count))
      throw this.fault("*Vertices needs the number of vertices");
    const most = mostDeclaredBy(this.source.bytes);
    if (Number(count) > most)
      throw this.source.fault(`${count} vertices are more than the limit of ${most}`, this.line, "too-large");
    const attributes = new Map<string, string>();
    this.nodes = Array.from({ length: Number(count) }, (_, i) => ({ id: String(i + 1), attributes, at: this.line }));
    this.firstMode = Number(firstMode);
  }

  /** A number and a name. What follows is how to draw it, and any attributes that NetworkX adds as pairs. */
  private describeVertex([number, name, ...rest]: readonly string[]): void {
    const vertex = this.vertex(number);
    if (this.described.has(vertex)) throw this.fault(`vertex ${vertex} has a second line: is "*Edges" missing above?`);
    this.described.add(vertex);
    const attributes = new Map(rest.slice(1).map((value, i) => [rest[i], value]));
    (this.nodes as Node[])[vertex - 1] = {
      id: String(vertex),
      name: name && decodeEntities(name, false),
      attributes,
      at: this.line,
    };
  }

  private matrixSize(): [rows: number, columns: number] {
    const count = this.nodes?.length ?? 0;
    return [this.firstMode || count, count - this.firstMode];
  }

  private takeCell(word: string): void {
    if (Number.isNaN(Number(word))) throw this.fault(`expected a number in the matrix, found ${show(word)}`);
    const [rows, columns] = this.matrixSize();
    const cell = this.cellCount++;
    if (cell >= rows * columns) throw this.fault(`the matrix goes on after its ${rows} rows of ${columns}`);
    if (Number(word) !== 0)
      this.link(1 + Math.floor(cell / columns), 1 + this.firstMode + (cell % columns), this.firstMode === 0);
  }

  private vertex(word: string | undefined): number {
    const count = this.nodes?.length ?? 0;
    if (word && /^\d+$/.test(word) && Number(word) >= 1 && Number(word) <= count) return Number(word);
    throw this.fault(`expected a vertex from 1 to ${count}, found ${word ? show(word) : "the end of the line"}`);
  }

  private link(tail: number, head: number, isArc: boolean): void {
    if (tail === head) this.loopCount++;
    this.links.push({ source: String(tail), target: String(head), isArc, at: this.line });
  }

  private fault(message: string): Error {
    return this.source.fault(message, this.line);
  }
}

/** The vertices of the first mode are the sets, and those of the second the elements. */
function asSets(nodes: readonly Node[], { links, firstMode }: PajekReader, source: Source): SetsProblem {
  if (firstMode === 0)
    throw source.fault(`only a two-mode network ("*Vertices all first") holds sets for ${source.type}`);
  const [names, elements] = [nodes.slice(0, firstMode), nodes.slice(firstMode)].map((mode) => {
    const areNamed = new Set(mode.map(({ name }) => name || "").concat("")).size > mode.length;
    const texts = mode.map(({ id, name }) => (areNamed ? (name as string) : id));
    return texts.map(spellingOf(texts));
  });
  const members = names.map((): typeof elements => []);
  for (const link of links) {
    const [set, element] = [Number(link.source) - 1, Number(link.target) - 1].sort((a, b) => a - b);
    if (set >= firstMode || element < firstMode)
      throw source.fault("this edge joins two vertices of one mode", link.at);
    members[set].push(elements[element - firstMode]);
  }
  return { type: source.type as SetsType, sets: new Map(names.map((name, i) => [name, members[i]])), elements };
}

function readPajek(source: Source): Problem {
  const reader = new PajekReader(source);
  for (const { text, line } of linesIn(source.text)) if (/^\s*[^\s%#]/.test(text)) reader.take(text, line);
  reader.endSection();
  const { nodes, links } = reader;
  if (!nodes) throw source.fault("there is no *Vertices line");
  return isGraphType(source.type)
    ? declaredGraph({ nodes, links, lineOf: (at) => at }, source)
    : asSets(nodes, reader, source);
}

export const pajek: FileFormat = {
  holds: ["graph", "sets"],
  extensions: [".paj", ".pajek"],
  announces: (source) => /^\*(vertices|network|partition|vector|edges|arcs)(\s|$)/i.test(source.opening("%#")),
  read: readPajek,
};
