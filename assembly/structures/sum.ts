/** A running sum that keeps its rounding error (Knuth's two-sum), so it neither drifts nor loses small terms. */
@final
export class Sum {
  private high: f64 = 0;
  private low: f64 = 0;

  @inline
  get value(): f64 {
    return this.high + this.low;
  }

  @inline
  add(term: f64): void {
    const before = this.high;
    const after = before + term;
    const taken = after - before;
    this.low += before - (after - taken) + (term - taken);
    this.high = after;
  }

  clear(): void {
    this.high = 0;
    this.low = 0;
  }
}
