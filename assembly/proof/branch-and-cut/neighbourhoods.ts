import { FREE } from "../../base/answers/reduction";
import { arenaMark, arenaRelease } from "../../base/runtime/arena";
import { spend } from "../../base/runtime/clock";
import { randomBelow, randomUnit } from "../../base/runtime/random";
import { Bytes, Ints, newBytes, roomForInts } from "../../base/structures/flat";
import { Marks } from "../../base/structures/marks";
import { Diving } from "../../base/tuning/settings";
import { isFractional } from "../cuts/pool";
import { Bounder } from "./bounder";
import { Purpose, solveParts } from "./parts";

/** Solves exactly what is left once most variables are held at the values of the best answer. */
@final
export class Neighbourhoods {
  private readonly fates: Bytes;
  private readonly queue: Ints;
  private readonly seenRows: Marks;
  /** These grow while neighbourhoods are solved within their ticks, and shrink when they are not. */
  private window: f64;
  private releasedShare: f64 = 0.2;
  private looseness: f64 = 0.02;

  constructor(private readonly bounder: Bounder) {
    const size = bounder.lp.size;
    this.fates = newBytes(size);
    this.queue = roomForInts(size);
    this.seenRows = new Marks(bounder.lp.program.rows.count);
    this.window = min(Diving.FIRST_WINDOW, 0.3 * size);
  }

  /**
   * Frees the variables in which the relaxation differs from the best answer (Danna, Rothberg and Le Pape, 2005); with no
   * answer yet, those that are fractional (Berthold, 2014). `isLoose` frees some of low reduced cost too.
   */
  aroundRelaxation(ticks: i64, isLoose: bool): void {
    const lp = this.bounder.lp;
    const best = this.bounder.scope.best;
    const reach = isLoose ? this.looseness : 0;
    for (let variable = 0; variable < lp.size; variable++) {
      const value = lp.values[variable];
      const whole = u8(value > 0.5);
      const differs = isFractional(value) || (best.found && best.chosen[variable] != whole);
      this.fates[variable] =
        differs || abs(this.bounder.safe.reduced[variable]) / lp.unit + 0.01 < 2 * reach * randomUnit() ? FREE : whole;
    }
    spend(8 * lp.size);
    const isSolved = this.solve(ticks);
    if (isLoose) this.looseness = adapted(this.looseness, isSolved, 0.005, 100);
  }

  /** Frees variables that are near each other. There must be an answer. */
  inWindow(ticks: i64): void {
    const size = this.fates.length;
    this.spread(i32(this.window) + 1, false);
    this.window = adapted(this.window, this.solve(ticks), 10, 0.7 * size);
  }

  /** Frees some chosen variables that are near each other, and all that are not chosen. There must be an answer. */
  inHole(ticks: i64): void {
    const chosen = this.bounder.scope.best.chosen;
    let count = 0;
    for (let variable = 0; variable < chosen.length; variable++) count += chosen[variable];
    this.spread(i32(this.releasedShare * count) + 2, true);
    for (let variable = 0; variable < chosen.length; variable++) if (!chosen[variable]) this.fates[variable] = FREE;
    this.releasedShare = adapted(this.releasedShare, this.solve(ticks), 0.001, 0.8);
  }

  /** Frees variables along the rows from a place where the answer and the relaxation differ, until `goal` count. */
  private spread(goal: i32, countsChosen: bool): void {
    const lp = this.bounder.lp;
    const rows = lp.program.rows;
    const columns = lp.program.columns;
    const chosen = this.bounder.scope.best.chosen;
    const fates = this.fates;
    const queue = this.queue;
    let count = 0;
    fates.copyFrom(chosen);
    this.seenRows.clear();
    for (let next = 0, seeds = 0; goal > 0 && seeds < 100;) {
      if (next == count) {
        let seed = randomBelow(lp.size);
        for (let draws = 0; draws < 200 && abs(lp.values[seed] - chosen[seed]) < 0.3; draws++)
          seed = randomBelow(lp.size);
        seeds++;
        if (fates[seed] != FREE) fates[(queue[count++] = seed)] = FREE;
        continue;
      }
      const variable = queue[next++];
      for (let i = columns.start(variable); i < columns.end(variable) && goal > 0; i++) {
        const row = columns.items[i];
        if (this.seenRows.has(row)) continue;
        this.seenRows.add(row);
        for (let j = rows.start(row); j < rows.end(row) && goal > 0; j++) {
          const other = rows.items[j];
          const isLikely = chosen[other] != 0 || lp.values[other] > 0;
          if (fates[other] == FREE || (!isLikely && randomBelow(rows.size(row)) >= Diving.WIDEST_SPREAD)) continue;
          fates[(queue[count++] = other)] = FREE;
          goal -= i32(!countsChosen || chosen[other] != 0);
        }
        spend(6 * rows.size(row));
      }
    }
  }

  private solve(ticks: i64): bool {
    const scope = this.bounder.scope;
    const mark = arenaMark();
    const deadline = min(scope.deadline, scope.engine.ticks + ticks);
    const isSolved = solveParts(scope, Purpose.Neighbourhood, this.fates, this.bounder.pool.tightRows(), deadline);
    arenaRelease(mark);
    return isSolved;
  }
}

function adapted(size: f64, isSolved: bool, least: f64, most: f64): f64 {
  return max(least, min(most, isSolved ? size * Diving.GROWTH : size / Diving.GROWTH / Diving.GROWTH));
}
