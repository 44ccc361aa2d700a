// The soak's processes, and the faults that can be dealt to them.

import type { ChildProcess } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { end, type Redis, startWorker } from "../support/redis.ts";
import type { Memory } from "./checks.ts";
import { Child } from "./child.ts";
import type { ClientCalls } from "./client.ts";
import { Witness } from "./witness.ts";
import type { WorkerCalls } from "./worker.ts";

const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));
const LOCK_MS = 3000;
const CONCURRENCY = 16;

export class Rig {
  readonly witness: Witness;
  readonly clients = [new Child<ClientCalls>("client.ts"), new Child<ClientCalls>("client.ts")];
  private readonly survivor = new Child<WorkerCalls>("worker.ts");
  private victim: ChildProcess | undefined;
  private lastTurn: Promise<void> = Promise.resolve();

  constructor(private readonly redis: Redis) {
    this.witness = new Witness(redis.url);
  }

  async start(keepSeconds: readonly number[]): Promise<void> {
    const { url } = this.redis;
    await Promise.all([
      ...this.clients.map((client, i) => client.call("start", url, keepSeconds[i])),
      this.survivor.call("start", { redis: url, workers: 1, concurrency: CONCURRENCY, lockMs: LOCK_MS }),
      this.inTurn(() => this.startVictim()),
    ]);
  }

  async killWorker(): Promise<void> {
    if (this.victim) await end(this.victim, "SIGKILL");
    await this.inTurn(() => this.startVictim());
  }

  restartRedis(): Promise<void> {
    return this.inTurn(() => this.redis.restart());
  }

  async stallClient(which: number, milliseconds: number): Promise<void> {
    this.clients[which].process.kill("SIGSTOP");
    await sleep(milliseconds);
    this.clients[which].process.kill("SIGCONT");
  }

  async memory(): Promise<Memory> {
    const [first, second] = await Promise.all(this.clients.map((client) => client.call("memory")));
    const worker = await this.survivor.call("memory");
    return {
      "client 1 heap": first.heap,
      "client 2 heap": second.heap,
      "worker heap": worker.heap,
      "worker resident": worker.resident,
      Redis: await this.witness.memory(),
    };
  }

  async stop(): Promise<void> {
    await this.lastTurn;
    this.witness.close();
    const forked = [...this.clients, this.survivor].map((child) => child.process);
    await Promise.all([...forked, this.victim].map(async (child) => child && end(child, "SIGKILL")));
    await this.redis.stop();
  }

  private async startVictim(): Promise<void> {
    const flags = ["--lock", LOCK_MS / 1000, "--concurrency", CONCURRENCY].map(String);
    this.victim = await startWorker(this.redis.url, flags, CLI);
  }

  /** A worker refuses to start while Redis is away, so a start and a restart never overlap. */
  private inTurn(work: () => Promise<void>): Promise<void> {
    const turn = this.lastTurn.then(work);
    this.lastTurn = turn.catch(() => undefined);
    return turn;
  }
}
