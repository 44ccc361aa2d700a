// A Redis of one's own, on a free loopback port, and workers for it. The queue's tests use these too.

import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { freePort } from "./port.ts";

/** Resolves once the process has printed this. */
async function started(command: string, args: string[], sign: string): Promise<ChildProcess> {
  const child = spawn(command, args);
  let printed = "";
  await new Promise<void>((resolve, reject) => {
    child.on("error", reject).on("exit", () => reject(new Error(`${command} ended: ${printed}`)));
    for (const stream of [child.stdout, child.stderr])
      stream.on("data", (chunk: Buffer) => (printed += chunk.toString()).includes(sign) && resolve());
  });
  return child;
}

export async function end(child: ChildProcess, signal: NodeJS.Signals): Promise<void> {
  if (child.exitCode === null && child.signalCode === null && child.kill(signal)) await once(child, "exit");
}

export interface Redis {
  readonly url: string;
  readonly port: number;
  /** Sends the server a signal that does not end it. */
  signal(signal: NodeJS.Signals): void;
  /** Kills it, and starts it again from its files. */
  restart(meanwhile?: () => Promise<unknown>): Promise<void>;
  stop(): Promise<void>;
}

export async function startRedis(appendfsync: "always" | "everysec", more: object = {}): Promise<Redis> {
  const port = await freePort();
  const dir = mkdtempSync(join(tmpdir(), "coverpack-redis-"));
  const settings = { port, dir, bind: "127.0.0.1", appendonly: "yes", appendfsync, save: "", ...more };
  const args = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, String(value)]);
  const start = (): Promise<ChildProcess> => started("redis-server", args, "Ready to accept connections");
  let server = await start();
  return {
    url: `redis://127.0.0.1:${port}`,
    port,
    signal: (signal) => void server.kill(signal),
    async restart(meanwhile) {
      await end(server, "SIGKILL");
      await meanwhile?.();
      server = await start();
    },
    async stop() {
      await end(server, "SIGKILL");
      rmSync(dir, { recursive: true, force: true });
    },
  };
}

/** A figure of Redis's INFO. */
export function figureIn(info: string, name: string): number {
  return Number(new RegExp(`^${name}:(.*)`, "m").exec(info)?.[1]);
}

export function startWorker(url: string, flags: readonly string[], cli = "dist/cli.js"): Promise<ChildProcess> {
  return started(process.execPath, [cli, "worker", "--redis", url, "--workers", "1", ...flags], "waiting for jobs");
}
