// Sends tasks to a Node pool's workers, the small ones in batches.

import { deserialize, serialize } from "node:v8";
import { POOL_WORKER_SOURCE } from "../../build/pool-worker.ts";
import { kernelModule } from "../kernel/compile.ts";
import type { ProblemInput } from "../problems/types.ts";
import { solve } from "../solve.ts";
import type { Progress, Solved, SolveOptions } from "../solving/types.ts";
import { CoverpackError } from "../support/errors.ts";
import { afterOtherEvents } from "../support/event-loop.ts";
import { errorOf } from "../support/faults.ts";
import { onAbort, withAnyOf } from "../support/signals.ts";
import { Backlog } from "./backlog.ts";
import { copyOfProblem } from "./job.ts";
import type { Answers, LineOutcome, Task } from "./messages.ts";
import { PoolThread, workerFault } from "./pool-thread.ts";
import type { Workers } from "./pool.ts";
import { SharedSignal } from "./shared-signal.ts";

/** Long enough to hide a trip between threads, short enough to keep the workers level. */
const BATCH_MS = 10;
const LARGEST_BATCH = 64;
/** A stream reads no further ahead than this for each worker, once each has a task at work and one waiting. */
const BYTES_AHEAD = 4 * 2 ** 20;

type Outcome = Solved | LineOutcome;
type ProblemTask = Task & { readonly problem: Uint8Array };
type OnProgress = (progress: Progress) => void;

interface Pending {
  readonly task: Task;
  /** It travels alone: it may take long, reports progress, or was in a batch that failed. */
  isAlone: boolean;
  onProgress: OnProgress | undefined;
  readonly resolve: (value: Outcome) => void;
  readonly reject: (error: unknown) => void;
}

export class Dispatcher implements Workers {
  private readonly kernel = kernelModule();
  private readonly backlog = new Backlog<Pending>();
  private threads: PoolThread[] = [];
  private sent = 0;
  /** The size of the tasks that have no answer yet. */
  private bytes = 0;
  private isPlanned = false;
  private isClosed = false;
  private taskMs = BATCH_MS;
  private lastSolvedHere: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly workers: number,
    private readonly source = POOL_WORKER_SOURCE,
  ) {}

  /** Tasks that have no answer yet. */
  get unfinished(): number {
    return this.backlog.size + this.sent;
  }

  get isFull(): boolean {
    return this.bytes > BYTES_AHEAD * this.workers && this.unfinished >= 2 * this.workers;
  }

  async solve(problem: unknown, { signal, onProgress, ...options }: SolveOptions): Promise<Solved> {
    const task = { problem: copyOfProblem(problem, serialize), options };
    if (!onProgress) return this.solveUntil(signal, task);
    const failure = new AbortController();
    const report = (progress: Progress): void => {
      try {
        if (!failure.signal.aborted) onProgress(progress);
      } catch (error) {
        failure.abort(error);
      }
    };
    const result = await withAnyOf([signal, failure.signal], (either) =>
      this.solveUntil(either, { ...task, reportsProgress: true }, report),
    );
    if (failure.signal.aborted) throw failure.signal.reason;
    return result;
  }

  solveLine(text: string, line: number, options: SolveOptions, signal: AbortSignal): Promise<LineOutcome> {
    return this.submit({ text, line, options, stop: SharedSignal.of(signal).flags }).answer as Promise<LineOutcome>;
  }

  /** Tasks that have no answer yet get none. */
  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all(this.threads.map((thread) => thread.end()));
  }

  /** An aborted job that no worker has begun takes no search, and is answered here rather than wait its turn. */
  private solveUntil(signal: AbortSignal | undefined, task: ProblemTask, onProgress?: OnProgress): Promise<Solved> {
    if (!signal) return this.submit(task).answer as Promise<Solved>;
    if (signal.aborted) return this.solveHere(task, signal);
    const shared = SharedSignal.of(signal);
    const { pending, answer } = this.submit(Object.assign(task, { stop: shared.flags }), onProgress);
    return new Promise((resolve, reject) => {
      const unlink = onAbort(signal, () => {
        if (this.backlog.remove(pending)) this.bytes -= sizeOf(task);
        else if (shared.isSeen) return;
        pending.onProgress = undefined;
        resolve(this.solveHere(task, signal));
      });
      void (answer as Promise<Solved>).then(resolve, reject).then(unlink);
    });
  }

  /** One after another, as one abort may leave thousands. */
  private solveHere({ problem, options }: ProblemTask, signal: AbortSignal): Promise<Solved> {
    const result = this.lastSolvedHere.then(() =>
      solve(deserialize(problem) as ProblemInput, { ...options, threads: 1, signal }),
    );
    this.lastSolvedHere = result.then(ignore, ignore);
    return result;
  }

  private submit(task: Task, onProgress?: OnProgress): { pending: Pending; answer: Promise<Outcome> } {
    let pending!: Pending;
    const answer = new Promise<Outcome>((resolve, reject) => {
      pending = { task, isAlone: onProgress !== undefined || isLong(task), onProgress, resolve, reject };
    });
    this.bytes += sizeOf(task);
    this.backlog.append(pending);
    if (!this.isPlanned) {
      // After the caller has had the chance to add more.
      this.isPlanned = true;
      afterOtherEvents(() => {
        this.isPlanned = false;
        this.dispatch();
      });
    }
    return { pending, answer };
  }

  private settle({ task, resolve, reject }: Pending, outcome: Outcome | CoverpackError): void {
    this.bytes -= sizeOf(task);
    if (outcome instanceof CoverpackError) reject(outcome);
    else resolve(outcome);
  }

  private dispatch(): void {
    while (!this.isClosed && this.backlog.size > 0) {
      // Always the first that is free, so that those which are not needed stay idle, and end.
      let thread = this.threads.find(({ isFree }) => isFree);
      if (!thread && this.threads.length >= this.workers) return;
      const batch = this.takeBatch();
      try {
        thread ??= this.startThread();
        this.send(batch, thread);
      } catch (cause) {
        this.fail(batch, thread ? copyingFault(cause) : workerFault(cause, false), thread !== undefined);
      }
    }
  }

  private startThread(): PoolThread {
    const thread = new PoolThread(this.source, this.kernel, (ended) => {
      this.threads = this.threads.filter((other) => other !== ended);
    });
    this.threads.push(thread);
    return thread;
  }

  private takeBatch(): Pending[] {
    const size = Math.min(LARGEST_BATCH, BATCH_MS / this.taskMs, this.backlog.size / this.workers);
    const batch: Pending[] = [];
    for (let next; (next = this.backlog.first);) {
      if (batch.length > 0 && (batch.length >= size || batch[0].isAlone || next.isAlone)) break;
      this.backlog.remove(next);
      batch.push(next);
    }
    return batch;
  }

  private send(batch: Pending[], thread: PoolThread): void {
    const goOn = (): void => {
      this.sent -= batch.length;
      this.dispatch();
    };
    thread.run(
      batch.map(({ task }) => task),
      {
        onProgress: (progress) => batch[0].onProgress?.(progress),
        onAnswers: (answers) => (this.accept(batch, answers), goOn()),
        onFailure: (error, hadStarted) => (this.fail(batch, error, hadStarted), goOn()),
      },
    );
    this.sent += batch.length;
  }

  private accept(batch: Pending[], { answers, milliseconds }: Answers): void {
    this.taskMs = (this.taskMs + milliseconds / answers.length) / 2;
    answers.forEach((answer, i) => this.settle(batch[i], answer.fault ? errorOf(answer.fault) : answer.value));
    this.backlog.prepend(batch.slice(answers.length));
  }

  /** Which of several tasks is to blame shows when each is sent again alone. */
  private fail(batch: Pending[], error: CoverpackError, isTaskToBlame: boolean): void {
    if (isTaskToBlame && batch.length > 1) {
      for (const pending of batch) pending.isAlone = true;
      this.backlog.prepend(batch);
    } else for (const pending of batch) this.settle(pending, error);
  }
}

function ignore(): void {}

/** The problem has been copied once already. */
function copyingFault(cause: unknown): CoverpackError {
  return new CoverpackError("invalid-option", `a job's options are plain data: ${(cause as Error).message}`, { cause });
}

function isLong({ options }: Task): boolean {
  return (options?.timeLimitMs ?? 0) > 10 * BATCH_MS || (options?.workLimit ?? 0) > 1e8;
}

function sizeOf({ problem, text }: Task): number {
  return (problem ?? text ?? "").length;
}
