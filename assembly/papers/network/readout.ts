// A network searches by energy. A readout follows its units, and offers the feasible answers that they pass through.

import { Incumbent } from "../../base/answers/incumbent";
import { Selection } from "../../base/answers/selection";
import { spend } from "../../base/runtime/clock";
import { BitMatrix, Bits, newBits, toggleBit } from "../../base/structures/bit-matrix";
import { Bytes, upTo } from "../../base/structures/flat";
import { LaneMatrix } from "../../base/structures/lane-matrix";
import { Graph } from "../../encodings/graph/graph";
import { Coverage } from "../../encodings/sets/coverage";
import { Rule, SetSystem } from "../../encodings/sets/system";

/** Starts with every unit off. This one reads nothing. */
export class Readout {
  /** The unit has changed state, and the energy has fallen by `gain`. */
  toggle(_unit: i32, _gain: f64): void {}

  /** Offers the present state, if it is feasible. */
  publish(): void {}
}

/** The units are a graph's vertices. */
@final
export class GraphReadout extends Readout {
  private readonly selection: Selection;
  private readonly chosenBits: Bits;
  private conflicts: i32 = 0;

  constructor(
    private readonly graph: Graph,
    incumbent: Incumbent,
  ) {
    super();
    this.selection = new Selection(incumbent);
    this.chosenBits = newBits(graph.size);
    if (!graph.matrix && LaneMatrix.suits(graph.size, graph.neighbours.entries))
      graph.matrix = BitMatrix.of(graph.neighbours, upTo(graph.size));
  }

  toggle(vertex: i32, _gain: f64): void {
    const matrix = this.graph.matrix;
    const rivals = matrix ? matrix.countCommon(vertex, this.chosenBits) : this.countRivals(vertex);
    this.conflicts += this.selection.has(vertex) ? -rivals : rivals;
    this.selection.toggle(vertex);
    toggleBit(this.chosenBits, vertex);
    spend((matrix ? matrix.wordsPerRow : this.graph.neighbours.size(vertex)) / 2);
  }

  private countRivals(vertex: i32): i32 {
    const neighbours = this.graph.neighbours;
    const items = neighbours.items;
    const chosen = this.selection.chosen;
    let rivals = 0;
    for (let i = neighbours.start(vertex), end = neighbours.end(vertex); i < end; i++) rivals += chosen[items[i]];
    return rivals;
  }

  publish(): void {
    if (this.conflicts == 0) this.selection.publish();
  }
}

/** The units are the sets of a cover or a partition. */
@final
export class SetsReadout extends Readout {
  private readonly selection: Selection;
  private readonly coverage: Coverage;

  /** With `inverted`, a set is chosen while its unit is off. */
  constructor(
    private readonly system: SetSystem,
    incumbent: Incumbent,
    inverted: bool,
  ) {
    super();
    this.selection = new Selection(incumbent);
    this.coverage = new Coverage(system);
    if (inverted) for (let set = 0; set < system.setCount; set++) this.toggle(set, 0);
  }

  get chosen(): Bytes {
    return this.selection.chosen;
  }

  toggle(set: i32, _gain: f64): void {
    const size = this.system.members.size(set);
    const leaves = this.selection.has(set);
    if (leaves) this.coverage.remove(set);
    else this.coverage.add(set);
    this.selection.toggle(set);
    spend(2 * size);
  }

  publish(): void {
    const uncovered = this.coverage.uncoveredCount;
    const isDisjoint = this.coverage.entries + uncovered == this.system.elementCount;
    if (this.system.rule == Rule.Cover ? uncovered == 0 : isDisjoint) this.selection.publish(uncovered);
  }
}

/** The energy is itself the cost, and every state is feasible. */
@final
export class EnergyReadout extends Readout {
  private readonly selection: Selection;

  /** Without a common step, an improvement smaller than `noise` may be drift in the fields, and is passed over. */
  constructor(
    private readonly incumbent: Incumbent,
    private readonly noise: f64,
  ) {
    super();
    this.selection = new Selection(incumbent);
  }

  toggle(unit: i32, gain: f64): void {
    this.selection.toggle(unit);
    this.selection.charge(-gain);
  }

  publish(): void {
    if (this.incumbent.step > 0 || this.incumbent.wants(this.selection.cost + this.noise)) this.selection.publish();
  }
}
