// Sends tasks to Piscina's workers, the small ones in batches.

import { deserialize, serialize } from "node:v8";
import { MessageChannel, receiveMessageOnPort } from "node:worker_threads";
import { Piscina } from "piscina";
import { CoverpackError } from "../support/errors.ts";
import { afterOtherEvents } from "../support/event-loop.ts";
import { withAnyOf } from "../support/signals.ts";
import { kernelModule } from "../kernel/compile.ts";
import type { ProblemInput } from "../problems/types.ts";
import { solve } from "../solve.ts";
import type { Progress, Result, SolveOptions } from "../solving/types.ts";
import { copyOfProblem } from "./job.ts";
import { type Answers, errorOf, type LineOutcome, type Task } from "./messages.ts";
import type { Workers } from "./pool.ts";
import { SharedSignal } from "./shared-signal.ts";

/** Long enough to hide a trip between threads, short enough to keep the workers level. */
const BATCH_MS = 10;
const LARGEST_BATCH = 64;
/** One at work and one waiting, so that no worker waits for this thread. */
const BATCHES_EACH = 2;
/** A stream reads no further ahead than this for each worker. */
const BYTES_AHEAD = 4 * 2 ** 20;

interface Pending {
  readonly task: Task;
  /** It travels alone: it may take long, has a port to hand over, or was in a batch that failed. */
  isAlone: boolean;
  readonly resolve: (value: Result | LineOutcome) => void;
  readonly reject: (error: unknown) => void;
}

export class Dispatcher implements Workers {
  private readonly piscina: Piscina<Task[], Answers>;
  /** A queue in two stacks: new tasks are pushed on `later`, and the next is popped off `sooner`. */
  private sooner: Pending[] = [];
  private later: Pending[] = [];
  private batches = 0;
  private sent = 0;
  /** The size of the tasks that have no answer yet. */
  private bytes = 0;
  private isPlanned = false;
  private isClosed = false;
  private taskMs = BATCH_MS;

  constructor(
    private readonly workers: number,
    script = new URL("./pool-worker.js", import.meta.url),
  ) {
    this.piscina = new Piscina({
      filename: script.href,
      workerData: kernelModule(),
      minThreads: 0,
      maxThreads: workers,
      idleTimeout: 30_000,
      execArgv: [],
      recordTiming: false,
    });
    // A worker that dies with no task has failed nobody, and is replaced.
    this.piscina.on("error", () => undefined);
  }

  /** Tasks that have no answer yet. */
  get unfinished(): number {
    return this.sooner.length + this.later.length + this.sent;
  }

  get isFull(): boolean {
    return this.bytes > BYTES_AHEAD * this.workers && this.unfinished >= BATCHES_EACH * this.workers;
  }

  async solve(problem: unknown, { signal, onProgress, ...options }: SolveOptions): Promise<Result> {
    const task = { problem: copyOfProblem(problem, serialize), options };
    if (!onProgress) return this.solveUntil(signal, task);
    const { port1, port2 } = new MessageChannel();
    const failure = new AbortController();
    const report = (progress: Progress): void => {
      try {
        if (!failure.signal.aborted) onProgress(progress);
      } catch (error) {
        failure.abort(error);
      }
    };
    port1.on("message", report);
    try {
      const result = await withAnyOf([signal, failure.signal], (either) =>
        this.solveUntil(either, { ...task, progress: port2 }),
      );
      for (let late; (late = receiveMessageOnPort(port1));) report(late.message as Progress);
      failure.signal.throwIfAborted();
      return result;
    } finally {
      port1.close();
    }
  }

  solveLine(text: string, line: number, options: SolveOptions, signal: AbortSignal): Promise<LineOutcome> {
    return this.submit({ text, line, options, stop: SharedSignal.of(signal).flags }) as Promise<LineOutcome>;
  }

  /** Tasks that have no answer yet get none. */
  close(): Promise<void> {
    this.isClosed = true;
    return this.piscina.destroy();
  }

  /** An aborted job that no worker has begun takes no search, and is answered here rather than wait its turn. */
  private solveUntil(signal: AbortSignal | undefined, task: Task & { problem: Uint8Array }): Promise<Result> {
    if (!signal) return this.submit(task) as Promise<Result>;
    const shared = SharedSignal.of(signal);
    const here = (): Promise<Result> =>
      solve(deserialize(task.problem) as ProblemInput, { ...task.options, threads: 1, signal });
    if (signal.aborted) return here();
    return shared.unlessUnseen(this.submit(Object.assign(task, { stop: shared.flags })) as Promise<Result>, here);
  }

  private submit(task: Task): Promise<Result | LineOutcome> {
    return new Promise((resolve, reject) => {
      this.bytes += sizeOf(task);
      this.later.push({ task, isAlone: task.progress !== undefined || isLong(task), resolve, reject });
      if (this.isPlanned) return;
      // After the caller has had the chance to add more.
      this.isPlanned = true;
      afterOtherEvents(() => {
        this.isPlanned = false;
        this.dispatch();
      });
    });
  }

  private settle({ task, resolve, reject }: Pending, outcome: Result | LineOutcome | CoverpackError): void {
    this.bytes -= sizeOf(task);
    if (outcome instanceof CoverpackError) reject(outcome);
    else resolve(outcome);
  }

  private peek(): Pending | undefined {
    if (this.sooner.length === 0) [this.sooner, this.later] = [this.later.reverse(), this.sooner];
    return this.sooner.at(-1);
  }

  private dispatch(): void {
    while (!this.isClosed && this.batches < BATCHES_EACH * this.workers && this.peek()) {
      const share = (this.sooner.length + this.later.length) / this.workers;
      const size = Math.min(LARGEST_BATCH, BATCH_MS / this.taskMs, share);
      const batch = this.sooner.splice(-1);
      while (batch.length < size && !batch[0].isAlone && this.peek()?.isAlone === false)
        batch.push(...this.sooner.splice(-1));
      void this.send(batch);
    }
  }

  private async send(batch: Pending[]): Promise<void> {
    this.batches++;
    this.sent += batch.length;
    try {
      const { progress } = batch[0].task;
      const transferList = (progress ? [progress] : []) as never;
      const { answers, milliseconds } = await this.piscina.run(
        batch.map(({ task }) => task),
        { transferList },
      );
      this.taskMs = (this.taskMs + milliseconds / answers.length) / 2;
      answers.forEach((answer, i) => this.settle(batch[i], answer.fault ? errorOf(answer.fault) : answer.value));
      this.sooner.push(...batch.slice(answers.length).reverse());
    } catch (cause) {
      // Which of several is at fault shows when each is sent again alone.
      if (batch.length === 1)
        this.settle(
          batch[0],
          new CoverpackError("worker-failed", `the job's worker ended: ${(cause as Error).message}`, { cause }),
        );
      else this.sooner.push(...batch.map((pending) => ({ ...pending, isAlone: true })).reverse());
    }
    this.batches--;
    this.sent -= batch.length;
    this.dispatch();
  }
}

function isLong({ options }: Task): boolean {
  return (options?.timeLimitMs ?? 0) > 10 * BATCH_MS || (options?.workLimit ?? 0) > 1e8;
}

function sizeOf({ problem, text }: Task): number {
  return (problem ?? text ?? "").length;
}
