// Twin of assembly/search/graphs/swap-search.ts and gain-state.ts, within one round, for equal weights.

import { Lists, Selection } from "./lists";
import { count, imul, Ints, newInts, whole } from "./portable";
import { Random } from "./random";

const BARRED = 1 << 30;
/** A member's gain is below this. */
const MEMBER = -(BARRED >> 1);
const LOG_ROOM = 1024;

export class SwapSearch {
  private readonly gains: Ints;
  private readonly weights: Ints;
  private readonly log: Ints;
  private logged: i32 = 0;
  private readonly waiting: Ints = newInts(LOG_ROOM + 1);
  private waitingCount: i32 = 0;
  private hottest: f64 = 0;
  private trial: i32 = 0;

  constructor(
    private readonly neighbours: Lists,
    private readonly selection: Selection,
    private readonly random: Random,
    heat: f64,
    private readonly trials: f64,
  ) {
    const weight = 1 + whole(((BARRED >> 2) as f64) / ((neighbours.longest() + 1) as f64));
    this.gains = newInts(neighbours.count).fill(weight);
    this.weights = newInts(neighbours.count).fill(weight);
    this.log = newInts(2 * LOG_ROOM + neighbours.longest());
    this.hottest = heat * (weight as f64);
  }

  step(): void {
    const selection = this.selection;
    const waiting = this.waiting;
    this.trial++;
    const forced = this.random.below(this.gains.length);
    if (this.gains[forced] < MEMBER) return;
    this.logged = 0;
    let gain = this.push(forced);
    while (this.waitingCount > 0) {
      const at = this.random.below(this.waitingCount);
      const vertex = waiting[at];
      waiting[at] = waiting[--this.waitingCount];
      if (this.gains[vertex] > 0 && this.logged < LOG_ROOM && !this.areAdjacent(vertex, forced))
        gain += this.push(vertex);
    }
    if (!this.random.metropolisAccepts(gain, this.hottest * (1 - (this.trial as f64) / this.trials))) {
      while (this.logged > 0) this.shift(this.log[--this.logged]);
      return;
    }
    for (let k = 0; k < this.logged; k++) selection.toggle(this.log[k]);
    if (selection.size > selection.bestSize) selection.publish();
  }

  private areAdjacent(u: i32, v: i32): boolean {
    const items = this.neighbours.items;
    for (let i = this.neighbours.offsets[u], end = this.neighbours.offsets[u + 1]; i < end; i++)
      if (items[i] === v) return true;
    return false;
  }

  private push(vertex: i32): f64 {
    const offsets = this.neighbours.offsets;
    const items = this.neighbours.items;
    const gains = this.gains;
    const log = this.log;
    const waiting = this.waiting;
    const gain = gains[vertex] as f64;
    const first = this.logged;
    let logged = first;
    log[logged++] = vertex;
    for (let i = offsets[vertex], end = offsets[vertex + 1]; i < end; i++) {
      const rival = items[i];
      log[logged] = rival;
      logged = (logged + count(gains[rival] < MEMBER)) | 0;
    }
    for (let k = first; k < logged; k++) this.shift(log[k]);
    let waitingCount = this.waitingCount;
    for (let k = first + 1; k < logged; k++) {
      for (let i = offsets[log[k]], end = offsets[log[k] + 1]; i < end; i++) {
        const relieved = items[i];
        waiting[waitingCount] = relieved;
        waitingCount = (waitingCount + (count(gains[relieved] > 0) & count(waitingCount < LOG_ROOM))) | 0;
      }
    }
    this.logged = logged;
    this.waitingCount = waitingCount;
    return gain;
  }

  private shift(vertex: i32): void {
    const offsets = this.neighbours.offsets;
    const items = this.neighbours.items;
    const gains = this.gains;
    const sign = 2 * count(gains[vertex] < MEMBER) - 1;
    const amount = imul(sign, this.weights[vertex]);
    for (let i = offsets[vertex], end = offsets[vertex + 1]; i < end; i++) gains[items[i]] += amount;
    gains[vertex] += imul(sign, BARRED);
  }
}
