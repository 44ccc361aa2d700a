// The script of a Node pool's workers. scripts/build-worker.js turns it into a string, so that there is no file to locate.

import { deserialize } from "node:v8";
import { parentPort } from "node:worker_threads";
import { adoptModule } from "../kernel/compile.ts";
import type { ProblemInput } from "../problems/types.ts";
import { solveSync } from "../solve.ts";
import type { SolveOptions } from "../solving/types.ts";
import { faultOf } from "../support/faults.ts";
import { solveLine } from "./lines.ts";
import type { Answer, Answers, Report, Task } from "./messages.ts";
import { WorkerSignal } from "./shared-signal.ts";

/** After this long, the rest of a batch goes back, for any worker that is free. */
const LONGEST_BATCH_MS = 50;

function report(message: Report): void {
  parentPort?.postMessage(message);
}

function optionsOf({ options, stop, reportsProgress }: Task): SolveOptions | undefined {
  if (!stop && !reportsProgress) return options;
  const signal = stop && new WorkerSignal(stop);
  return Object.assign({}, options, { signal, onProgress: reportsProgress ? report : undefined });
}

function answer(task: Task): Answer {
  try {
    const options = optionsOf(task);
    if (task.problem) return { value: solveSync(deserialize(task.problem) as ProblemInput, options) };
    return { value: solveLine(task.text ?? "", task.line ?? 0, options ?? {}) };
  } catch (error) {
    return { fault: faultOf(error) };
  }
}

function answerBatch(tasks: readonly Task[]): Answers {
  const start = performance.now();
  const answers: Answer[] = [];
  do answers.push(answer(tasks[answers.length]));
  while (answers.length < tasks.length && performance.now() - start < LONGEST_BATCH_MS);
  return { answers, milliseconds: performance.now() - start };
}

parentPort?.on("message", (message: WebAssembly.Module | Task[]) => {
  if (Array.isArray(message)) return report(answerBatch(message));
  adoptModule(message);
  report("started");
});
// A message that cannot be read would get no answer. This ends the worker, which the pool notices.
parentPort?.on("messageerror", (error) => {
  throw error;
});
