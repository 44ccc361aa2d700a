// The script of a Node pool's workers.

import { deserialize } from "node:v8";
import { workerData } from "piscina";
import { adoptModule } from "../kernel/compile.ts";
import type { ProblemInput } from "../problems/types.ts";
import { solveSync } from "../solve.ts";
import type { SolveOptions } from "../solving/types.ts";
import { solveLine } from "./lines.ts";
import { type Answer, type Answers, faultOf, type Task } from "./messages.ts";
import { asCoverpackError } from "./pool.ts";
import { WorkerSignal } from "./shared-signal.ts";

/** After this long, the rest of a batch goes back, for any worker that is free. */
const LONGEST_BATCH_MS = 50;

adoptModule(workerData as WebAssembly.Module);

function optionsOf({ options, stop, progress }: Task): SolveOptions | undefined {
  if (!stop && !progress) return options;
  const signal = stop && new WorkerSignal(stop);
  return Object.assign({}, options, { signal, onProgress: progress?.postMessage.bind(progress) });
}

function answer(task: Task): Answer {
  try {
    const options = optionsOf(task);
    if (task.problem) return { value: solveSync(deserialize(task.problem) as ProblemInput, options) };
    return { value: solveLine(task.text ?? "", task.line ?? 0, options ?? {}) };
  } catch (error) {
    return { fault: faultOf(asCoverpackError(error)) };
  }
}

export default function answerBatch(tasks: readonly Task[]): Answers {
  const start = performance.now();
  const answers: Answer[] = [];
  do answers.push(answer(tasks[answers.length]));
  while (answers.length < tasks.length && performance.now() - start < LONGEST_BATCH_MS);
  return { answers, milliseconds: performance.now() - start };
}
