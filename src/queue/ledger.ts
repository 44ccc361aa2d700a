// What Redis holds about jobs. This is the truth, whereas an event may be late, lost, or about an earlier job of that id.

import type { Progress } from "../solving/types.ts";
import { digestOf, type JobData } from "./job-data.ts";
import type { Link } from "./link.ts";
import { type ScriptName, SCRIPTS } from "./scripts.ts";

/** A script holds up all of Redis, so each call handles at most this many jobs. */
const AT_ONCE = 500;
const SWEEP_MS = 500;
/** An event holds a copy of its job's result, which should not stay long after the job has expired. */
const EVENT_LIFE_MS = 10_000;

type Field = string | null;
type Script = (...args: (string | number | (string | number)[])[]) => Promise<unknown>;

/** The texts are JSON, except for a failure that BullMQ itself has given a reason. */
export interface Entry {
  readonly digest: string | undefined;
  readonly isFinished: boolean;
  readonly result: Field;
  readonly failure: Field;
  readonly progress: Field;
  readonly selected: Field;
}

/** BullMQ's name for a job. It holds what a script must know without reading the problem. */
export function nameOf(keepSeconds: number, digest = ""): string {
  return `solve/${keepSeconds}/${digest}`;
}

export function* inBatches<T>(items: readonly T[]): Generator<T[], void, undefined> {
  for (let start = 0; start < items.length; start += AT_ONCE) yield items.slice(start, start + AT_ONCE);
}

export class Ledger {
  constructor(
    private readonly link: Link,
    private readonly base: string,
    private readonly cancels: string,
  ) {
    for (const { name, lua } of SCRIPTS) link.client.defineCommand(`coverpack-${name}`, { numberOfKeys: 2, lua });
  }

  /** The digest of the problem under each key that is taken. */
  async digests(keys: readonly string[]): Promise<(string | undefined)[]> {
    const found = await this.runOnAll<Field>("identify", keys);
    return found.map((text) => (text?.startsWith("{") ? digestOf(JSON.parse(text) as JobData) : (text ?? undefined)));
  }

  async keepLonger(keys: readonly string[], seconds: number): Promise<void> {
    await this.runOnAll("keepLonger", keys, seconds);
  }

  /** One batch. The first `withProgress` keys come with their latest reports. */
  async look(keys: readonly string[], withProgress: number): Promise<(Entry | undefined)[]> {
    const rows = await this.run<Field[][]>("look", withProgress, ...keys);
    return rows.map(([name, finishedOn, result, failure, progress = null, selected = null]) =>
      name === null
        ? undefined
        : { digest: name.split("/")[2] || undefined, isFinished: !!finishedOn, result, failure, progress, selected },
    );
  }

  async dataOf(key: string): Promise<JobData | undefined> {
    const text = await this.link.call(() => this.link.client.hget(this.base + key, "data"));
    return text === null ? undefined : (JSON.parse(text) as JobData);
  }

  async report(key: string, { selected, ...figures }: Progress, isSelectionNew: boolean): Promise<void> {
    await this.run("report", key, JSON.stringify(figures), ...(isSelectionNew ? [JSON.stringify(selected)] : []));
  }

  async cancel(key: string): Promise<void> {
    await this.run("cancel", key);
  }

  /** For each key, whether its job is cancelled, finished or gone. */
  async areUnwanted(keys: readonly string[]): Promise<boolean[]> {
    return (await this.runOnAll("unwanted", keys)).map(Boolean);
  }

  keepTidy(): void {
    void this.link.repeat(SWEEP_MS, async () => {
      while (await this.run("sweep", AT_ONCE, EVENT_LIFE_MS));
    });
  }

  private run<T>(name: ScriptName, ...args: (string | number)[]): Promise<T> {
    const scripts = this.link.client as unknown as Record<string, Script>;
    return this.link.call(() => scripts[`coverpack-${name}`](this.base, this.cancels, args)) as Promise<T>;
  }

  private async runOnAll<T>(name: ScriptName, keys: readonly string[], ...first: number[]): Promise<T[]> {
    return (await Promise.all(Array.from(inBatches(keys), (batch) => this.run<T[]>(name, ...first, ...batch)))).flat();
  }
}
