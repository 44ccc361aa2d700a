// Gives each line of a batch to a thread or, if it might not fit in the heap, to a process.

import type { Dispatcher } from "../pool/dispatcher.ts";
import { errorLine, errorRecord } from "../pool/lines.ts";
import type { SolveOptions } from "../solving/types.ts";
import type { Outcome } from "./batch-record.ts";
import { solveInProcess } from "./line-process.ts";
import type { Line } from "./line-reader.ts";
import { SAFE_LENGTH } from "./long-text.ts";
import type { Chunk } from "./whole-writes.ts";

const DECLARED_COUNT = /"(?:vertices|elements|variables)"\s*:\s*(\d[\d.eE+]*)/g;

/** A short line can still ask for millions of labels. */
function declaresMany(text: string): boolean {
  for (let match; (match = DECLARED_COUNT.exec(text));) {
    if (!(Number(match[1]) > SAFE_LENGTH)) continue;
    DECLARED_COUNT.lastIndex = 0;
    return true;
  }
  return false;
}

export class LineSolver {
  private processes = 0;
  /** The starts of the processes that wait for a core. */
  private readonly waiting: (() => void)[] = [];

  constructor(
    private readonly threads: Dispatcher,
    private readonly workers: number,
    private readonly options: SolveOptions,
    private readonly stop: AbortController,
  ) {}

  get unfinished(): number {
    return this.threads.unfinished + this.processes + this.waiting.length;
  }

  /** Threads and processes share the cores. */
  get isFull(): boolean {
    return this.threads.isFull || (this.processes + this.waiting.length > 0 && this.unfinished >= this.workers);
  }

  /** A line that fails gets the record of its error. */
  async solve({ text, number, fault }: Line): Promise<Outcome> {
    try {
      if (fault) throw fault;
      if (typeof text !== "string") return await this.solveApart(text.pieces, number);
      if (declaresMany(text)) return await this.solveApart([text], number);
      return await this.threads.solveLine(text, number, this.options, this.stop.signal);
    } catch (error) {
      if (typeof text === "string") return errorLine(text, number, error);
      return errorRecord(text.digest, number, this.stop.signal.aborted ? undefined : text.id(), error);
    } finally {
      this.startWaiting();
    }
  }

  close(): Promise<void> {
    return this.threads.close();
  }

  private async solveApart(pieces: readonly Chunk[], number: number): Promise<Outcome> {
    await new Promise<void>((start) => {
      this.waiting.push(start);
      this.startWaiting();
    });
    try {
      this.stop.signal.throwIfAborted();
      return await solveInProcess(pieces, number, this.options, this.stop);
    } finally {
      this.processes--;
    }
  }

  private startWaiting(): void {
    while (this.waiting.length > 0 && this.threads.unfinished + this.processes < this.workers) {
      this.processes++;
      this.waiting.shift()?.();
    }
  }
}
