// Sees the soak from Redis's side. BullMQ writes an event in the same script that ends a job, so none is left out.

import { Redis } from "ioredis";
import { figureIn } from "../support/redis.ts";

const BASE = "bull:coverpack:";
const ENDS = ["completed", "failed", "removed"];

export class Witness {
  /** The events that ended each job, by its id. */
  readonly ends = new Map<string, string[]>();
  /** How often a job went back to the queue because its lock had run out. */
  recoveries = 0;
  private readonly reader: Redis;
  private readonly client: Redis;

  constructor(url: string) {
    // Events are trimmed, so it must be back soon after a restart. ioredis would wait up to 10 s for a Redis that loads.
    this.reader = new Redis(url, { maxRetriesPerRequest: null, retryStrategy: () => 20, maxLoadingRetryTime: 20 });
    this.client = this.reader.duplicate();
    for (const client of [this.reader, this.client]) client.on("error", () => undefined);
    // Should it fail, the jobs are found to have no end.
    this.read().catch(() => undefined);
  }

  /** The keys that still hold a job or an event. */
  async leftovers(): Promise<string[]> {
    const keys = (await this.client.keys("*")).filter((key) => !/:(meta|id|marker|stalled-check|events)$/.test(key));
    return (await this.client.xlen(`${BASE}events`)) > 0 ? [...keys, `${BASE}events`] : keys;
  }

  async memory(): Promise<number> {
    return figureIn(await this.client.info("memory"), "used_memory");
  }

  close(): void {
    for (const client of [this.reader, this.client]) client.disconnect();
  }

  private async read(): Promise<void> {
    for (let last = "0"; ;) {
      const streams = await this.reader.xread("BLOCK", 1000, "STREAMS", `${BASE}events`, last);
      for (const [position, [, event, , key]] of streams?.[0][1] ?? []) {
        last = position;
        if (event === "stalled") this.recoveries++;
        if (!ENDS.includes(event)) continue;
        const id = key.slice("job-".length);
        this.ends.set(id, [...(this.ends.get(id) ?? []), event]);
      }
    }
  }
}
