import { Incumbent } from "../../base/answers/incumbent";
import { Selection } from "../../base/answers/selection";
import { pace, spend } from "../../base/runtime/clock";
import { ln } from "../../base/runtime/math";
import { randomBelow, randomUnit } from "../../base/runtime/random";
import { Bytes, Flat, Ints, newInts } from "../../base/structures/flat";
import { Heat } from "../../base/tuning/settings";
import { Search } from "../../base/turns/search";
import { Crossover } from "./crossover";
import { Schedule } from "./schedule";

const LANES = 4;
/** Variables in one step of a sweep. */
const STRETCH = 512;
/** Each stretch takes its thresholds from a random place in a table of this many. */
const TABLE = 8192;

/** A gain that no threshold lets through. Real gains stay within half of it. */
export const BARRED = 1 << 30;

/**
 * Annealing for large sparse problems, in rounds that grow longer. A sweep compares four gains at a time with
 * ready-made thresholds, so a refused move costs a fraction of a tick.
 */
export abstract class Annealer extends Search {
  /** In the units of the gains. */
  protected hottest: f64 = 0;
  protected coldest: f64 = 0;
  private readonly schedule: Schedule;
  private readonly draws: Flat<f32>;
  private readonly thresholds: Ints;
  /** The best of every region so far. */
  private readonly elite: Bytes;
  private cursor: i32 = 0;
  private sweepsLeft: i32 = 0;

  constructor(
    incumbent: Incumbent,
    private readonly crossover: Crossover,
    /** Each variable's gain from its move, padded to whole vectors with `-BARRED`. */
    protected readonly gains: Ints,
    protected readonly selection: Selection,
    /** At each temperature of a round. */
    mostSweeps: f64 = Heat.MOST_SWEEPS,
  ) {
    super(incumbent);
    this.schedule = new Schedule(Heat.STAGES, 2, Heat.STAGES * min(mostSweeps, Heat.MOST_SWEEPS));
    this.draws = Flat.create<f32>(TABLE + STRETCH);
    this.thresholds = newInts(TABLE + STRETCH);
    this.elite = incumbent.chosen.clone();
  }

  protected abstract move(variable: i32): void;

  /** Makes the selection feasible. */
  protected repair(): void {}

  protected startRound(): void {}

  protected offer(state: Bytes): void {
    this.incumbent.offer(state);
  }

  step(): void {
    if (this.sweepsLeft == 0) this.nextStage();
    const gains = this.gains;
    const thresholds = this.thresholds;
    const start = this.cursor;
    const end = min(gains.length, start + STRETCH);
    const shift = randomBelow(TABLE) - start;
    for (let first = start; first < end; first += LANES) {
      const passing = i32x4.gt_s(gains.vector(first), thresholds.vector(first + shift));
      if (!v128.any_true(passing)) continue;
      for (let lanes = i32x4.bitmask(passing); lanes != 0; lanes &= lanes - 1) {
        const variable = first + ctz(lanes);
        // A move just made may have changed this gain.
        if (gains[variable] > thresholds[variable + shift]) this.move(variable);
      }
    }
    spend(10 + (end - start) / 4);
    this.cursor = end < gains.length ? end : 0;
    if (this.cursor == 0) this.sweepsLeft--;
  }

  private nextStage(): void {
    const schedule = this.schedule;
    if (schedule.progress > 0.5) this.harvest();
    if (schedule.round > 0 && !schedule.isOver) {
      schedule.done += schedule.length / Heat.STAGES;
    } else {
      schedule.nextRound();
      this.startRound();
      for (let i = 0; i < this.draws.length; i++)
        this.draws[i] = randomUnit() < Heat.LEVEL_REFUSALS ? 0 : f32(ln(randomUnit()));
      pace(8 * TABLE);
    }
    // A small problem sweeps more often, so that its thresholds pay for themselves.
    this.sweepsLeft = i32(schedule.length / Heat.STAGES) * max(1, TABLE / this.gains.length);
    const scale = f32x4.splat(f32(max(1, schedule.temperature(this.hottest, this.coldest))));
    const floor = i32x4.splat(-BARRED / 2);
    for (let i = 0; i < this.draws.length; i += LANES) {
      const threshold = i32x4.trunc_sat_f32x4_s(f32x4.floor(f32x4.mul(this.draws.vector(i), scale)));
      this.thresholds.setVector(i, i32x4.max_s(threshold, floor));
    }
    spend(TABLE / 2);
  }

  private harvest(): void {
    this.repair();
    this.crossover.improve(this.elite, this.selection.chosen);
    if (this.schedule.isOver) this.crossover.improve(this.elite, this.incumbent.chosen);
    this.offer(this.elite);
  }
}

export function paddedGains(size: i32): Ints {
  return newInts((size + LANES - 1) & -LANES).fill(-BARRED);
}
