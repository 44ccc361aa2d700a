// An abort signal in shared memory, as a worker that is solving reads no messages.

const ABORTED = 0;
/** Set once a worker has begun a job with this signal. */
const SEEN = 1;

/** The pool's side: one for each signal, however many jobs share it. */
export class SharedSignal {
  private static readonly known = new WeakMap<AbortSignal, SharedSignal>();

  readonly flags = new Int32Array(new SharedArrayBuffer(8));
  private readonly fallbacks = new Set<() => void>();

  private constructor(signal: AbortSignal) {
    if (signal.aborted) this.abort();
    else signal.addEventListener("abort", () => this.abort(), { once: true });
    SharedSignal.known.set(signal, this);
  }

  static of(signal: AbortSignal): SharedSignal {
    return SharedSignal.known.get(signal) ?? new SharedSignal(signal);
  }

  /** The worker's answer, or that of `instead` if the abort comes before any worker has seen the signal. */
  unlessUnseen<T>(answer: Promise<T>, instead: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const fallback = (): void => resolve(instead());
      this.fallbacks.add(fallback);
      void answer.then(resolve, reject).then(() => this.fallbacks.delete(fallback));
    });
  }

  /** Each side writes its flag before it reads the other's, so no search starts unnoticed. */
  private abort(): void {
    Atomics.store(this.flags, ABORTED, 1);
    if (Atomics.load(this.flags, SEEN) === 0) for (const fallback of this.fallbacks) fallback();
  }
}

/** The worker's side. */
export class WorkerSignal {
  constructor(private readonly flags: Int32Array) {
    Atomics.store(flags, SEEN, 1);
  }

  get aborted(): boolean {
    return Atomics.load(this.flags, ABORTED) === 1;
  }
}
