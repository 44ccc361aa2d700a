/** Rounds of annealing that grow longer. Within a round the temperature falls evenly, and past its end it is 0. */
@final
export class Schedule {
  /** Of the present round, in the same unit as its length: trials, sweeps or holes. */
  done: f64 = 0;
  round: i32 = 0;

  constructor(
    public length: f64,
    private readonly growth: f64,
    private readonly longest: f64,
  ) {}

  @inline
  get progress(): f64 {
    return this.done / this.length;
  }

  @inline
  get isOver(): bool {
    return this.done > this.length;
  }

  @inline
  temperature(hottest: f64, coldest: f64): f64 {
    const progress = this.progress;
    return progress > 1 ? 0 : hottest * (1 - progress) + coldest * progress;
  }

  nextRound(isLonger: bool = true): void {
    if (isLonger) this.length = min(this.longest, this.growth * this.length);
    this.done = 0;
    this.round++;
  }
}
