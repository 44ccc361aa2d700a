// Calls from the soak to the processes that it forks, one at a time for each.

import { type ChildProcess, fork } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";

type Calls = Record<string, (...args: never[]) => Promise<unknown>>;

export class Child<C extends Calls> {
  readonly process: ChildProcess;

  constructor(private readonly file: string) {
    const execArgv = ["--expose-gc", "--import", import.meta.resolve("tsx")];
    this.process = fork(new URL(file, import.meta.url), { execArgv });
  }

  call<Name extends keyof C>(name: Name, ...args: Parameters<C[Name]>): Promise<Awaited<ReturnType<C[Name]>>> {
    return new Promise((resolve, reject) => {
      const onExit = (): void => reject(new Error(`${this.file} ended during the call of ${String(name)}`));
      this.process.once("exit", onExit).once("message", ([value]: [never]) => {
        this.process.off("exit", onExit);
        resolve(value);
      });
      this.process.send([name, args]);
    });
  }
}

/** A call that throws ends the process, and so does the end of the soak. */
export function serve(calls: Calls): void {
  process.on("message", ([name, args]: [string, never[]]) => {
    void calls[name](...args).then((value) => process.send?.([value]));
  });
  process.on("disconnect", () => process.exit());
}

/** Bytes in use after garbage collection. The heap is the main thread's, with its buffers. */
export async function memory(): Promise<{ heap: number; resident: number }> {
  // Buffers are freed a little after the collection that finds them.
  for (let round = 0; round < 2; round++) {
    globalThis.gc?.();
    await sleep(20);
  }
  const { heapUsed, arrayBuffers, rss } = process.memoryUsage();
  return { heap: heapUsed + arrayBuffers, resident: rss };
}
