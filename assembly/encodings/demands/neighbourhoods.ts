import { FREE, IN, OUT } from "../../base/answers/reduction";
import { pace } from "../../base/runtime/clock";
import { gather, indicesOf, Ints, newBytes, roomForInts } from "../../base/structures/flat";
import { Lists, placesIn } from "../../base/structures/lists";
import { Marks } from "../../base/structures/marks";
import { Matrix, Rows } from "../../base/structures/matrix";
import { degeneracyOrder } from "../graph/degeneracy";
import { Program } from "../linear/program";
import { pairsOf } from "../sets/recode";
import { overCliques } from "./condense";
import { Needs } from "./needs";

/** A fate: the set is out, but an answer to which it could be added is not maximal. */
const PASSED: u8 = 3;

/**
 * The cliques of a sparse graph, by their first vertex in the degeneracy order. Its later neighbours are few, so the
 * pairs among them that are no edge can be listed, where those of the whole graph could not.
 */
@final
export class CliqueNeighbourhoods {
  readonly order: Ints;
  /** From `select`: the vertex, and then its neighbours. */
  vertices!: Ints;
  private readonly ranks: Ints;
  private readonly neighbours: Lists;
  private readonly marks: Marks;
  private readonly forcedCount: i32;
  /** So many of `vertices` are the first or come after it. */
  private laterCount: i32 = 0;

  constructor(private readonly needs: Needs) {
    const order = degeneracyOrder(needs.graph!.neighbours);
    this.order = order;
    this.ranks = placesIn(order, needs.setCount);
    this.neighbours = needs.graph!.neighbours;
    this.marks = new Marks(needs.setCount);
    this.forcedCount = indicesOf<u8>(needs.fates, IN).length;
  }

  /** Returns what such a clique costs at least; infinite if the fates allow none. */
  select(first: i32, withEarlier: bool): f64 {
    const neighbours = this.neighbours;
    const fates = this.needs.fates;
    const costs = this.needs.limits.costs;
    const vertices = roomForInts(neighbours.size(first) + 1);
    let count = 0;
    let forced = i32(fates[first] == IN);
    let least = costs[first];
    vertices[count++] = first;
    for (let i = neighbours.start(first); i < neighbours.end(first); i++) {
      const other = neighbours.items[i];
      if (this.ranks[other] < this.ranks[first] || fates[other] == OUT) continue;
      vertices[count++] = other;
      forced += i32(fates[other] == IN);
      least += min(0, costs[other]);
    }
    this.laterCount = count;
    for (let i = neighbours.start(first); withEarlier && i < neighbours.end(first); i++) {
      const other = neighbours.items[i];
      if (this.ranks[other] < this.ranks[first] && fates[other] == FREE) vertices[count++] = other;
    }
    this.vertices = vertices.truncate(count);
    pace(20 + 6 * neighbours.size(first));
    return fates[first] == OUT || forced < this.forcedCount ? Infinity : least;
  }

  /** The problem on the vertices of the last `select`. */
  needsOfSelected(): Needs {
    const vertices = this.vertices;
    const neighbours = this.neighbours;
    const ends = roomForInts(2 * this.laterCount * vertices.length);
    const fates = newBytes(vertices.length).fill(PASSED);
    let filled = 0;
    for (let a = 1; a < this.laterCount; a++) {
      fates[a] = this.needs.fates[vertices[a]];
      this.marks.clear();
      for (let i = neighbours.start(vertices[a]); i < neighbours.end(vertices[a]); i++)
        this.marks.add(neighbours.items[i]);
      for (let b = a + 1; b < vertices.length; b++) {
        if (this.marks.has(vertices[b])) continue;
        ends[filled++] = a;
        ends[filled++] = b;
      }
      pace(2 * (neighbours.size(vertices[a]) + vertices.length));
    }
    fates[0] = IN;
    const whole = this.needs;
    const limits = new Program(this.rowsOver(vertices), gather<f64>(whole.limits.costs, vertices));
    const part = new Needs(whole.members, whole.holders, whole.elements, limits, fates, whole.polish);
    return overCliques(part, pairsOf(ends.truncate(filled)));
  }

  private rowsOver(vertices: Ints): Rows {
    const limits = this.needs.limits;
    const source = limits.columns;
    const columns = new Matrix(vertices.length, 0);
    for (let k = 0; k < vertices.length; k++) {
      columns.reserve(source.size(vertices[k]));
      for (let i = source.start(vertices[k]); i < source.end(vertices[k]); i++)
        columns.push(source.items[i], source.values[i]);
      columns.endList();
    }
    const rows = new Rows(0, 0);
    rows.takeTranspose(columns, limits.rows.count);
    rows.lower = limits.rows.lower;
    rows.upper = limits.rows.upper;
    return rows;
  }
}
