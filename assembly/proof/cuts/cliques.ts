import { literalOf, opposite, valueOf, variableOf } from "../../base/answers/literals";
import { now, pace, spend } from "../../base/runtime/clock";
import { randomBelow } from "../../base/runtime/random";
import { Ints, roomForInts } from "../../base/structures/flat";
import { Marks } from "../../base/structures/marks";
import { Cutting } from "../../base/tuning/settings";
import { Domain } from "../../encodings/linear/domain";
import { isFractional, Pool, WHOLE } from "./pool";
import { Separator } from "./separator";

/** Cuts from literals of which no two can hold together. */
@final
export class CliqueCuts extends Separator {
  /** With nothing decided, as a cut must hold for every answer. */
  private readonly domain: Domain;
  /** The literals that clash with all of the clique so far. */
  private readonly rivals: Ints;
  private readonly clashing: Marks;
  private readonly used: Marks;

  constructor(pool: Pool) {
    super("clique cuts", pool);
    const lp = pool.lp;
    this.domain = new Domain(lp.program);
    this.rivals = roomForInts(2 * lp.size);
    this.clashing = new Marks(2 * lp.size);
    this.used = new Marks(2 * lp.size);
  }

  protected separate(deadline: i64): void {
    const count = 2 * this.lp.size;
    const first = randomBelow(count);
    this.used.clear();
    for (let k = 0; k < count && now() < deadline; k++) {
      const literal = (first + k) % count;
      if (isFractional(this.truthOf(literal)) && !this.used.has(literal)) this.grow(literal);
      pace(2);
    }
  }

  @inline
  private truthOf(literal: i32): f64 {
    const value = this.lp.values[variableOf(literal)];
    return valueOf(literal) ? value : 1 - value;
  }

  /** Marks the literals that some row forbids beside this one. With `lists`, also puts them in `rivals`, and counts them. */
  private markClashes(literal: i32, lists: bool): i32 {
    const domain = this.domain;
    const rows = domain.program.rows;
    const columns = domain.program.columns;
    const variable = variableOf(literal);
    let count = 0;
    this.clashing.clear();
    for (let i = columns.start(variable); i < columns.end(variable); i++) {
      const row = columns.items[i];
      const raises = columns.values[i] > 0 == (valueOf(literal) != 0);
      const room = domain.roomIn(row, raises) - abs(columns.values[i]);
      spend(4);
      if (room >= domain.widest[row]) continue;
      for (let j = rows.start(row), end = rows.end(row); j < end; j++) {
        const other = literalOf(rows.items[j], i32(rows.values[j] > 0 == raises));
        if (abs(rows.values[j]) <= room || rows.items[j] == variable) continue;
        if (lists && !this.clashing.has(other)) this.rivals[count++] = other;
        this.clashing.add(other);
      }
      spend(3 * rows.size(row));
    }
    return count;
  }

  private grow(seed: i32): void {
    const cut = this.pool.rows;
    const rivals = this.rivals;
    let count = this.markClashes(seed, true);
    let total: f64 = 0;
    let bound: f64 = 1;
    cut.reserve(count + 1);
    for (let literal = seed, lifted = 0; literal >= 0 && lifted < Cutting.MOST_LIFTED;) {
      total += this.truthOf(literal);
      lifted += i32(this.truthOf(literal) < WHOLE);
      cut.push(variableOf(literal), valueOf(literal) ? 1 : -1);
      bound -= f64(valueOf(opposite(literal)));
      if (literal != seed) this.markClashes(literal, false);
      let kept = 0;
      let reach = total;
      literal = -1;
      for (let k = 0; k < count; k++) {
        const rival = rivals[k];
        if (!this.clashing.has(rival)) continue;
        rivals[kept++] = rival;
        reach += this.truthOf(rival);
        if (literal < 0 || this.truthOf(rival) > this.truthOf(literal)) literal = rival;
      }
      spend(4 * count);
      count = kept;
      if (reach < 1 + Cutting.LEAST_EXCESS) return cut.truncate(cut.count);
    }
    for (let i = cut.start(cut.count); i < cut.entries; i++)
      this.used.add(literalOf(cut.items[i], i32(cut.values[i] > 0)));
    this.pool.offer(bound);
  }
}
