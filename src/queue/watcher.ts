// Waits for jobs to end. An event only prompts a look at its job, and all jobs are looked at in turn even without one.

import { setTimeout as sleep } from "node:timers/promises";
import type { QueueEvents } from "bullmq";
import { CoverpackError } from "../support/errors.ts";
import type { Progress } from "../solving/types.ts";
import type { Connection } from "./connection.ts";
import { idOfKey } from "./job-data.ts";
import { type Entry, inBatches } from "./ledger.ts";
import { REPORT_EVENT } from "./scripts.ts";

const ROUND_PAUSE_MS = 1000;
/** After a batch in which no job had ended, so that a long wait for many jobs costs Redis little. */
const BATCH_PAUSE_MS = 100;
const EVENTS = ["completed", "failed", "removed", "progress", REPORT_EVENT];

interface Watch {
  readonly end: Promise<Entry | undefined>;
  readonly resolve: (entry: Entry | undefined) => void;
  readonly reject: (error: CoverpackError) => void;
  readonly listeners: ((progress: Progress) => void)[];
  latestReport?: string;
}

export class Watcher {
  private readonly watches = new Map<string, Watch>();
  private readonly prompted = new Set<string>();
  private isLooking = false;

  constructor(
    private readonly connection: Connection,
    events: QueueEvents,
  ) {
    for (const name of EVENTS) events.on(name as "removed", ({ jobId }) => this.prompt(jobId));
    void connection.link.repeat(ROUND_PAUSE_MS, () => this.lookAtAll());
  }

  /** The job's entry once it has ended, or undefined if there is no such job. */
  watch(key: string, onProgress: ((progress: Progress) => void) | undefined): Promise<Entry | undefined> {
    let watch = this.watches.get(key);
    if (!watch) {
      let settlers!: Pick<Watch, "resolve" | "reject">;
      const end = new Promise<Entry | undefined>((resolve, reject) => (settlers = { resolve, reject }));
      this.watches.set(key, (watch = { end, ...settlers, listeners: [] }));
      this.prompt(key);
    }
    if (onProgress) watch.listeners.push(onProgress);
    return watch.end;
  }

  close(): void {
    for (const [key, { reject }] of this.watches)
      reject(new CoverpackError("closed", `the queue was closed; job ${idOfKey(key)} goes on`));
    this.watches.clear();
  }

  private prompt(key: string): void {
    if (!this.watches.has(key)) return;
    this.prompted.add(key);
    if (!this.isLooking) void this.lookAtPrompted();
  }

  /** Prompts that come meanwhile share the next trip. */
  private async lookAtPrompted(): Promise<void> {
    this.isLooking = true;
    await Promise.resolve();
    while (this.prompted.size > 0) {
      const keys = [...this.prompted];
      this.prompted.clear();
      for (const batch of inBatches(keys)) await this.lookAt(batch).catch(this.connection.link.report);
    }
    this.isLooking = false;
  }

  private async lookAtAll(): Promise<void> {
    for (const batch of inBatches([...this.watches.keys()]))
      if (!(await this.lookAt(batch))) await sleep(BATCH_PAUSE_MS, undefined, { ref: false });
  }

  /** Returns whether any of them has ended. */
  private async lookAt(batch: readonly string[]): Promise<boolean> {
    const listeners = (key: string): number => this.watches.get(key)?.listeners.length ?? -1;
    const followed = batch.filter((key) => listeners(key) > 0);
    const keys = [...followed, ...batch.filter((key) => listeners(key) === 0)];
    const watches = keys.map((key) => this.watches.get(key));
    const entries = keys.length > 0 ? await this.connection.ledger.look(keys, followed.length) : [];
    entries.forEach((entry, i) => {
      const watch = this.watches.get(keys[i]);
      if (!watch || watch !== watches[i]) return;
      if (entry && !entry.isFinished) return this.tell(watch, entry);
      this.watches.delete(keys[i]);
      watch.resolve(entry);
    });
    return batch.some((key) => !this.watches.has(key));
  }

  /** A worker of version 0.1.0 stores the selection inside the report. */
  private tell(watch: Watch, { progress, selected }: Entry): void {
    if (progress === null || progress === watch.latestReport) return;
    watch.latestReport = progress;
    const report = { selected: JSON.parse(selected ?? "[]") as unknown, ...(JSON.parse(progress) as object) };
    for (const listener of watch.listeners) listener(report as Progress);
  }
}
