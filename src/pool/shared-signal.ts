// An abort signal in shared memory, as a worker that is solving reads no messages.

import { onAbort } from "../support/signals.ts";

const ABORTED = 0;
/** Set once a worker has begun a job with this signal. */
const SEEN = 1;

/** The pool's side: one for each signal, however many jobs share it. */
export class SharedSignal {
  private static readonly known = new WeakMap<AbortSignal, SharedSignal>();

  readonly flags = new Int32Array(new SharedArrayBuffer(8));

  private constructor(signal: AbortSignal) {
    onAbort(signal, () => Atomics.store(this.flags, ABORTED, 1));
    SharedSignal.known.set(signal, this);
  }

  static of(signal: AbortSignal): SharedSignal {
    return SharedSignal.known.get(signal) ?? new SharedSignal(signal);
  }

  /** Each side writes its flag before it reads the other's, so if this is false after an abort, no search will start. */
  get isSeen(): boolean {
    return Atomics.load(this.flags, SEEN) === 1;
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
