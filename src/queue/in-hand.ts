import type { Job } from "bullmq";

interface Hold {
  readonly stop: AbortController;
  /** Set once the solve has ended. */
  expiry?: NodeJS.Timeout;
}

/** A worker's jobs, from when it takes them until Redis has their results. One that stalled may be here twice. */
export class InHand {
  private readonly holds = new Map<Job, Hold>();
  private onEmpty: (() => void) | undefined;

  constructor(private readonly lockMs: number) {}

  get atWork(): Job[] {
    return [...this.holds].flatMap(([job, { expiry }]) => (expiry ? [] : [job]));
  }

  async hold<T>(job: Job, solve: (signal: AbortSignal) => Promise<T>): Promise<T> {
    const hold: Hold = { stop: new AbortController() };
    this.holds.set(job, hold);
    try {
      return await solve(hold.stop.signal);
    } finally {
      // Redis would refuse the result after that, as the job's lock is gone.
      hold.expiry = setTimeout(() => this.release(job), this.lockMs);
    }
  }

  stop(job: Job): void {
    this.holds.get(job)?.stop.abort();
  }

  release(job: Job): void {
    clearTimeout(this.holds.get(job)?.expiry);
    this.holds.delete(job);
    if (this.holds.size === 0) this.onEmpty?.();
  }

  async emptied(): Promise<void> {
    if (this.holds.size > 0) await new Promise<void>((resolve) => (this.onEmpty = resolve));
  }
}
