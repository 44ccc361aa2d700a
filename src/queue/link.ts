// The connections to Redis of one client or worker.

import { setTimeout as sleep } from "node:timers/promises";
import type { Cluster, Redis } from "ioredis";
import { CoverpackError } from "../support/errors.ts";
import { onAbort } from "../support/signals.ts";

export type Client = Redis | Cluster;

/** How long closing waits for a Redis that seems to be there and does not answer. */
const FAREWELL_MS = 2000;

/** Whether the work ended in time. */
export async function endsWithin(milliseconds: number, work: Promise<unknown>): Promise<boolean> {
  const timer = new AbortController();
  try {
    return await Promise.race([work.then(() => true), sleep(milliseconds, false, { signal: timer.signal })]);
  } finally {
    timer.abort();
  }
}

export function explainRefusal(cause: unknown): CoverpackError {
  if (cause instanceof CoverpackError) return cause;
  const { message } = cause as Error;
  if (!/\bOOM\b/.test(message)) return new CoverpackError("queue-unavailable", `Redis failed: ${message}`, { cause });
  const advice = "raise its maxmemory, lower keepSeconds, or wait for results to expire";
  return new CoverpackError("queue-full", `Redis is full: ${advice}`, { cause });
}

export class Link {
  private readonly clients: Client[] = [];
  private readonly closed = new AbortController();

  constructor(
    readonly client: Client,
    /** Told of failures that no call is waiting to hear of. */
    private readonly onError: ((error: Error) => void) | undefined,
  ) {
    this.track(client);
  }

  get isUp(): boolean {
    return this.client.status === "ready";
  }

  readonly report = (error: unknown): void => {
    if (this.closed.signal.aborted) return;
    this.onError?.((error as Error).name === "ReplyError" ? explainRefusal(error) : (error as Error));
  };

  /**
   * Gives Redis's refusal a code. A call that still waits for Redis when the link closes is rejected.
   * The work must be safe to do twice, as it is sent again if the connection is lost before its answer.
   */
  call<T>(work: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const forget = onAbort(this.closed.signal, () => reject(new CoverpackError("closed", "the queue is closed")));
      if (this.closed.signal.aborted) return;
      void this.persist(work)
        .then(resolve, (error) => reject(explainRefusal(error)))
        .then(forget);
    });
  }

  /** Until the link closes. Two rounds never overlap, so none pile up while Redis is away. */
  async repeat(pauseMs: number, work: () => Promise<void>): Promise<void> {
    while (!this.closed.signal.aborted) {
      await work().catch(this.report);
      await sleep(pauseMs, undefined, { ref: false });
    }
  }

  /** For the closing of BullMQ's objects, which never ends while Redis is away. */
  async allow(farewell: Promise<unknown>): Promise<void> {
    await endsWithin(this.isUp ? FAREWELL_MS : 0, farewell.catch(this.report));
  }

  async close(): Promise<void> {
    // Commands are answered in order, so those that were sent earlier get their replies.
    if (this.isUp) await this.allow(this.client.ping());
    this.closed.abort();
    for (const client of this.clients) client.disconnect();
  }

  /** After a lost connection ioredis sends commands again, but it aborts a pipeline that was answered in part. */
  private async persist<T>(work: () => Promise<T>): Promise<T> {
    for (;;) {
      try {
        return await work();
      } catch (error) {
        if ((error as Error).name !== "AbortError" || this.closed.signal.aborted) throw error;
      }
    }
  }

  /** BullMQ makes its blocking connections with `duplicate`, and they must be cut too. */
  private track(client: Client): Client {
    const duplicate = client.duplicate.bind(client) as (...overrides: unknown[]) => Client;
    this.clients.push(client);
    // BullMQ passes errors on, but ioredis prints those that come once BullMQ has stopped listening.
    client.on("error", () => undefined);
    return Object.assign(client, { duplicate: (...overrides: unknown[]) => this.track(duplicate(...overrides)) });
  }
}
