import { ROUNDING } from "../runtime/math";

/** A running sum that keeps its rounding error (Knuth's two-sum), so it loses only terms of a third, far smaller size. */
@final
export class Sum {
  private high: f64 = 0;
  private low: f64 = 0;
  private lowTravel: f64 = 0;

  @inline
  get value(): f64 {
    return this.high + this.low;
  }

  /** The most that it has lost. */
  @inline
  get doubt(): f64 {
    return ROUNDING * this.lowTravel;
  }

  @inline
  add(term: f64): void {
    const before = this.high;
    const after = before + term;
    const taken = after - before;
    this.low += before - (after - taken) + (term - taken);
    this.lowTravel += abs(this.low);
    this.high = after;
  }

  clear(): void {
    this.high = 0;
    this.low = 0;
    this.lowTravel = 0;
  }
}
