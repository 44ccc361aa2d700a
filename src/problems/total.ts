/** What a + b loses to rounding. */
export function lostIn(a: number, b: number): number {
  const taken = a + b - a;
  return a - (a + b - taken) + (b - taken);
}

/** An exact sum: each rounding error is carried along (Knuth), and so is the error of adding those up. */
export class Total {
  private error = 0;
  /** What even `error` had no room for. Only terms of three very different sizes need it. */
  private finer: Total | undefined;

  constructor(private sum = 0) {}

  get value(): number {
    if (!this.finer) return this.sum + this.error;
    // The parts may cancel, so they are added again until they are in order of size.
    const parts = this.parts();
    for (let isSettled = false; !isSettled && Number.isFinite(parts[0]);) {
      isSettled = true;
      for (let i = parts.length - 1; i > 0; i--) {
        const [high, low] = [parts[i - 1], parts[i]];
        isSettled &&= high + low === high;
        [parts[i - 1], parts[i]] = [high + low, lostIn(high, low)];
      }
    }
    return parts[0];
  }

  add(term: number): void {
    const error = lostIn(this.sum, term);
    this.sum += term;
    if (error === 0) return;
    const lost = lostIn(this.error, error);
    this.error += error;
    if (lost) (this.finer ??= new Total()).add(lost);
  }

  private parts(): number[] {
    return [this.sum, this.error, ...(this.finer?.parts() ?? [])];
  }

  /** Adds the terms that are picked, or all. */
  addAll(terms: Float64Array, picked?: Uint8Array): this {
    for (let i = 0; i < terms.length; i++) if (!picked || picked[i]) this.add(terms[i]);
    return this;
  }
}

export function totalOf(terms: Float64Array, picked?: Uint8Array): number {
  return new Total().addAll(terms, picked).value;
}
