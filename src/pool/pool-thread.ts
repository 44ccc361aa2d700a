// One worker of a Node pool. It has one batch at a time, so that no job waits behind a long one while another worker is free.

import { clearTimeout, setTimeout } from "node:timers";
import { Worker } from "node:worker_threads";
import { CoverpackError } from "../support/errors.ts";
import type { Progress } from "../solving/types.ts";
import type { Answers, Report, Task } from "./messages.ts";

const IDLE_MS = 30_000;

export interface Listener {
  onProgress(progress: Progress): void;
  onAnswers(answers: Answers): void;
  /** If it had not started, no task is to blame. */
  onFailure(error: CoverpackError, hadStarted: boolean): void;
}

export function workerFault(cause: unknown, hadStarted: boolean): CoverpackError {
  const what = hadStarted ? "the job's worker ended" : "a worker could not start";
  return new CoverpackError("worker-failed", `${what}: ${(cause as Error | null)?.message ?? String(cause)}`, {
    cause,
  });
}

export class PoolThread {
  private readonly worker: Worker;
  private listener: Listener | undefined;
  private idleTimer: NodeJS.Timeout | undefined;
  private hasStarted = false;
  private hasEnded = false;

  /** `onEnd` is called once, however it ends. */
  constructor(
    source: string,
    kernel: WebAssembly.Module,
    private readonly onEnd: (thread: PoolThread) => void,
  ) {
    this.worker = new Worker(source, { eval: true, execArgv: [] });
    this.worker.on("message", (report: Report) => this.receive(report));
    this.worker.on("error", (cause) => this.fail(cause));
    this.worker.on("messageerror", (cause) => this.fail(cause));
    this.worker.on("exit", (code) => this.fail(new Error(`it exited with code: ${code}`)));
    try {
      this.worker.postMessage(kernel);
    } catch (error) {
      void this.end();
      throw error;
    }
    this.rest();
  }

  get isFree(): boolean {
    return !this.listener;
  }

  /** Throws, and stays free, if the tasks cannot be copied. */
  run(tasks: readonly Task[], listener: Listener): void {
    this.worker.postMessage(tasks);
    this.listener = listener;
    clearTimeout(this.idleTimer);
    this.worker.ref();
  }

  /** A batch under way gets no answer. */
  async end(): Promise<void> {
    if (this.hasEnded) return;
    this.hasEnded = true;
    this.listener = undefined;
    clearTimeout(this.idleTimer);
    this.onEnd(this);
    await this.worker.terminate();
  }

  private rest(): void {
    this.listener = undefined;
    this.worker.unref();
    this.idleTimer = setTimeout(() => void this.end(), IDLE_MS);
    this.idleTimer.unref();
  }

  private receive(report: Report): void {
    const { listener } = this;
    if (report === "started") this.hasStarted = true;
    else if (!("answers" in report)) listener?.onProgress(report);
    else if (listener) {
      this.rest();
      listener.onAnswers(report);
    }
  }

  private fail(cause: unknown): void {
    const { listener } = this;
    void this.end();
    listener?.onFailure(workerFault(cause, this.hasStarted), this.hasStarted);
  }
}
