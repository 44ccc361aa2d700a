// Solves one line in a process of its own, as a thread that runs out of heap can take the whole process with it.

import { spawn } from "node:child_process";
import { once, setMaxListeners } from "node:events";
import { buffer, text as readText } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { deserialize, serialize } from "node:v8";
import type { Command } from "commander";
import { CoverpackError } from "../support/errors.ts";
import { solveLine } from "../pool/lines.ts";
import type { SolveOptions } from "../solving/types.ts";
import { type Outcome, readRecord } from "./batch-record.ts";
import { print } from "./output.ts";
import type { Chunk } from "./whole-writes.ts";

const COMMAND = "batch-line";
const HEAP_FLAG = /^--max[-_](old|semi|heap)[-_].*=/;

interface Order {
  readonly line: number;
  readonly options: SolveOptions;
  readonly parent: number;
}

function faultOf(ending: string | number | null, complaints: string): CoverpackError {
  if (/out of memory/i.test(complaints))
    return new CoverpackError("out-of-memory", "this line needs a larger heap; Node's --max-old-space-size sets it");
  return new CoverpackError("worker-failed", `the line's process ended with ${ending}`);
}

export async function solveInProcess(
  pieces: readonly Chunk[],
  line: number,
  options: SolveOptions,
  stop: AbortController,
): Promise<Outcome> {
  const order = serialize({ line, options, parent: process.pid } satisfies Order).toString("base64");
  const script = fileURLToPath(new URL("./cli.js", import.meta.url));
  // Each process listens to the signal.
  setMaxListeners(0, stop.signal);
  const heapFlags = process.execArgv.filter((flag) => HEAP_FLAG.test(flag));
  const child = spawn(process.execPath, [...heapFlags, script, COMMAND, order], { signal: stop.signal });
  const ended = once(child, "close").catch((cause: Error) => {
    throw new CoverpackError("worker-failed", `the line's process failed: ${cause.message}`, { cause });
  });
  // One that could not start may have no streams.
  if (child.pid === undefined) await ended;
  // If it ends before it has read all, its ending says why.
  child.stdin.on("error", () => undefined);
  for (const piece of pieces) child.stdin.write(piece);
  child.stdin.end();
  const [text, complaints] = await Promise.all([buffer(child.stdout), readText(child.stderr), ended]);
  const { exitCode, signalCode } = child;
  // Ctrl-C reaches the whole group, and may get here first. The line must not count as failed.
  if (signalCode === "SIGINT" || signalCode === "SIGTERM" || signalCode === "SIGHUP") stop.abort();
  const record = exitCode === 0 ? readRecord(text) : undefined;
  if (!record) throw faultOf(signalCode ?? `status ${exitCode}`, complaints);
  return { text, kind: record.kind };
}

async function run(order: string): Promise<void> {
  const { line, options, parent } = deserialize(Buffer.from(order, "base64")) as Order;
  // A batch that is killed cannot say so.
  const signal = {
    get aborted(): boolean {
      return process.ppid !== parent;
    },
  } as AbortSignal;
  await print(solveLine((await buffer(process.stdin)).toString(), line, { ...options, signal }).text);
}

export function addLineCommand(program: Command): void {
  program.command(COMMAND, { hidden: true }).argument("<order>").action(run);
}
