import { Incumbent } from "../../base/answers/incumbent";
import { Selection } from "../../base/answers/selection";
import { pace, spend } from "../../base/runtime/clock";
import { randomBelow } from "../../base/runtime/random";
import { Ints, newInts } from "../../base/structures/flat";
import { IndexSet } from "../../base/structures/index-set";
import { LaneMatrix } from "../../base/structures/lane-matrix";
import { totalMagnitude } from "../../base/structures/statistics";
import { Moves } from "../../base/tuning/settings";
import { Search } from "../../base/turns/search";
import { Graph } from "../../encodings/graph/graph";

const LANES = 4;
/** Weights are rounded to whole numbers that total at most this, so that a gain fits its lane exactly. */
const TOTAL_WEIGHT = f64(1 << 28);
/** Taken off the gain of a vertex that may not be chosen. */
const BARRED = 1 << 30;

/**
 * Tabu search for a dense graph with unequal weights. A move pushes one vertex in and its neighbours out (Zhou, Hao
 * and Goëffon, 2017). Each vertex's gain, its weight less its chosen neighbours', is kept in 32-bit lanes.
 */
@final
export class PushSearch extends Search {
  private readonly selection: Selection;
  private readonly members: IndexSet;
  private readonly stride: i32;
  /** All ones where two vertices are adjacent. */
  private readonly masks: LaneMatrix;
  private readonly weights: Ints;
  private readonly gains: Ints;
  private readonly resting: IndexSet;
  private readonly restsUntil: Ints;
  private steps: i32 = 0;

  constructor(
    private readonly graph: Graph,
    incumbent: Incumbent,
  ) {
    super(incumbent);
    const size = graph.size;
    const stride = (size + LANES - 1) & -LANES;
    this.selection = new Selection(incumbent);
    this.members = new IndexSet(size);
    this.stride = stride;
    const scale = TOTAL_WEIGHT / totalMagnitude(graph.weights);
    this.masks = LaneMatrix.of(graph.neighbours, -1);
    this.weights = newInts(size);
    this.gains = newInts(stride).fill(-BARRED);
    this.resting = new IndexSet(size);
    this.restsUntil = newInts(size);
    for (let v = 0; v < size; v++) this.gains[v] = this.weights[v] = 1 + i32(graph.weights[v] * scale);
    for (let v = 0; v < size; v++) {
      if (incumbent.chosen[v]) this.push(v);
      pace(1);
    }
  }

  step(): void {
    this.steps++;
    this.wakeRested();
    if (this.steps % Moves.STEPS_PER_START == 0) while (this.members.size > 0) this.evict(this.members.last());
    const vertex =
      this.members.size == 0 || randomBelow(Moves.STEPS_PER_KICK) == 0
        ? randomBelow(this.graph.size)
        : this.bestCandidate();
    if (vertex >= 0 && !this.members.has(vertex) && !this.resting.has(vertex)) this.push(vertex);
    this.selection.publish();
    spend(40 + this.members.size);
  }

  private wakeRested(): void {
    const resting = this.resting;
    for (let i = resting.size - 1; i >= 0; i--) {
      const vertex = resting.items[i];
      if (this.restsUntil[vertex] - this.steps > 0) continue;
      resting.remove(vertex);
      this.gains[vertex] += BARRED;
    }
  }

  /** A vertex with the highest gain, the first from a random place on; or -1 if all are barred. */
  private bestCandidate(): i32 {
    const gains = this.gains;
    const stride = this.stride;
    let lanes = gains.vector(0);
    for (let i = LANES; i < stride; i += LANES) lanes = i32x4.max_s(lanes, gains.vector(i));
    lanes = i32x4.max_s(lanes, i32x4.shuffle(lanes, lanes, 2, 3, 0, 1));
    lanes = i32x4.max_s(lanes, i32x4.shuffle(lanes, lanes, 1, 0, 3, 2));
    spend(stride / 6);
    if (i32x4.extract_lane(lanes, 0) < -BARRED / 2) return -1;
    let at = randomBelow(stride) & -LANES;
    while (!v128.any_true(i32x4.eq(gains.vector(at), lanes))) at = at + LANES < stride ? at + LANES : 0;
    return at + ctz(i32x4.bitmask(i32x4.eq(gains.vector(at), lanes)));
  }

  private push(vertex: i32): void {
    const members = this.members;
    const row = this.masks.indexOf(vertex, 0);
    for (let i = members.size - 1; i >= 0; i--) {
      if (this.masks.lanes[row + members.items[i]] != 0) this.evict(members.items[i]);
    }
    members.add(vertex);
    this.selection.add(vertex);
    this.gains[vertex] -= BARRED;
    this.shiftNeighbours(vertex, -this.weights[vertex]);
  }

  private evict(member: i32): void {
    this.members.remove(member);
    this.selection.remove(member);
    this.shiftNeighbours(member, this.weights[member]);
    this.resting.add(member);
    this.restsUntil[member] = this.steps + Moves.PUSH_TENURE + randomBelow(Moves.TENURE_SPREAD);
  }

  private shiftNeighbours(vertex: i32, amount: i32): void {
    const gains = this.gains;
    const masks = this.masks.lanes;
    const stride = this.stride;
    const amounts = i32x4.splat(amount);
    for (let i = 0, at = this.masks.indexOf(vertex, 0); i < stride; i += LANES, at += LANES) {
      gains.setVector(i, i32x4.add(gains.vector(i), v128.and(amounts, v128.load16x4_s(masks.addressOf(at)))));
    }
    spend(stride / 7);
  }

  audit(): void {
    const neighbours = this.graph.neighbours;
    for (let v = 0; v < this.graph.size; v++) {
      let gain = this.weights[v];
      for (let i = neighbours.start(v); i < neighbours.end(v); i++) {
        if (this.members.has(neighbours.items[i])) gain -= this.weights[neighbours.items[i]];
      }
      if (this.members.has(v)) assert(gain == this.weights[v], "two members conflict");
      if (this.members.has(v) || this.resting.has(v)) gain -= BARRED;
      assert(gain == this.gains[v], "a gain has drifted");
    }
  }
}
