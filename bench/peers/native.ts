// Runs the native research solvers, given the paths of their binaries, and reads what they print.

import { execFileSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import type { Model } from "../../src/problems/model.ts";
import { type Attempt, type Solver, timeInTrace, type Trace } from "../support/solver.ts";
import { conflictLists, constraintRows, hasConflictGraph } from "./views.ts";

interface Printed {
  readonly log: string;
  readonly answer: string;
}

/** Some solvers seldom look at the clock. One that takes this much over twice its limit is ended, and has no answer. */
const MOST_SECONDS_LATE = 10;

/** Runs `binary` in a scratch folder with the files `input` and `answer`. Its log goes to a file, so it never waits. */
export function execute(
  binary: string,
  input: readonly string[],
  args: readonly (string | number)[],
  seconds: number,
): Printed {
  const folder = mkdtempSync(join(tmpdir(), "coverpack-"));
  const log = openSync(join(folder, "log"), "w");
  try {
    writeFileSync(join(folder, "input"), `${input.join("\n")}\n`);
    writeFileSync(join(folder, "answer"), "");
    execFileSync(resolve(binary), args.map(String), {
      cwd: folder,
      stdio: ["ignore", log, "inherit"],
      timeout: Math.ceil(1000 * (2 * seconds + MOST_SECONDS_LATE)),
      killSignal: "SIGKILL",
    });
    return { log: readFileSync(join(folder, "log"), "latin1"), answer: readFileSync(join(folder, "answer"), "latin1") };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ETIMEDOUT") throw error;
    console.error(`${binary} ran far past its time limit, and was ended`);
    return { log: "", answer: "" };
  } finally {
    closeSync(log);
    rmSync(folder, { recursive: true });
  }
}

function numbersIn(text: string | undefined): number[] {
  return text?.match(/-?\d+/g)?.map(Number) ?? [];
}

function total(weights: ArrayLike<number>): number {
  return Array.from(weights).reduce((sum, weight) => sum + weight, 0);
}

/** From an independent set (vertices from 1) and a trace of its weight. */
function independentSetAttempt(model: Model, vertices: readonly number[], weights: Trace): Attempt {
  const isCover = model.type === "vertex-cover";
  const state = new Uint8Array(model.variables.count).fill(Number(isCover));
  for (const vertex of vertices) state[vertex - 1] ^= 1;
  const all = total(model.weights);
  const trace = weights.map(({ ms, objective }) => ({ ms, objective: isCover ? all - objective : objective }));
  return { selected: model.variables.flagged(state), timeTo: timeInTrace(trace, model) };
}

/** NuMVC's log. It takes no seed, and draws one from the clock. */
export function runNumvc(binary: string, model: Model, seconds: number, coverToStopAt: number): string {
  const edges = conflictLists(model).flatMap((list, v) => list.filter((u) => u > v).map((u) => `e ${v + 1} ${u + 1}`));
  const input = [`p edge ${model.variables.count} ${edges.length}`].concat(edges);
  return execute(binary, input, ["input", coverToStopAt, Math.ceil(seconds)], seconds).log;
}

/** LibMVC's stand-alone NuMVC. */
export function numvc(binary: string): Solver {
  return {
    name: "numvc",
    serves: ({ model }) => hasConflictGraph(model) && model.weights.every((weight) => weight === 1),
    run({ model }, { seconds, best }) {
      const size = model.variables.count;
      const log = runNumvc(binary, model, seconds, best === undefined ? 0 : model.sense > 0 ? best : size - best);
      const trace = [...log.matchAll(/Size: (\d+)\s+Time: +(\d+)ms/g)].map((match) => ({
        ms: Number(match[2]),
        objective: size - Number(match[1]),
      }));
      return independentSetAttempt(model, numbersIn(/independent set:\n(.*)/.exec(log)?.[1]), trace);
    },
  };
}

/** Fractional weights are scaled to whole ones that total about this. */
const CHILS_TOTAL = 1e17;

/** CHILS with one solution, on one thread. */
export function chils(binary: string): Solver {
  return {
    name: "chils",
    serves: ({ model }) => hasConflictGraph(model) && model.weights.every((weight) => weight > 0),
    run({ model }, { seed, seconds }) {
      const all = total(model.weights);
      const isWhole = all < CHILS_TOTAL && model.weights.every(Number.isInteger);
      const scale = isWhole ? 1 : 10 ** Math.floor(Math.log10(CHILS_TOTAL / all));
      const lists = conflictLists(model);
      const header = `${lists.length} ${total(lists.map((list) => list.length)) / 2} 10`;
      const lines = lists.map((list, v) =>
        [Math.max(1, Math.round(scale * model.weights[v])), ...list.map((u) => u + 1)].join(" "),
      );
      const args = ["-g", "input", "-o", "answer", "-p", 1, "-c", 1, "-t", seconds, "-r", seed, "-v"];
      const { log, answer } = execute(binary, [header].concat(lines), args, seconds);
      const trace = [...log.matchAll(/\d+: +(\d+) +(\d+\.\d+)/g)].map((match) => ({
        ms: 1000 * Number(match[2]),
        objective: Number(match[1]) / scale,
      }));
      return independentSetAttempt(model, numbersIn(answer), trace);
    },
  };
}

export function nusc(binary: string): Solver {
  return {
    name: "nusc",
    serves: ({ model: { type, weights } }) =>
      ["set-cover", "hitting-set", "dominating-set"].includes(type) &&
      weights.every((weight) => Number.isInteger(weight) && weight > 0),
    run({ model }, { seed, seconds }) {
      const rows = constraintRows(model).map((row) => [row.length, ...row.map((column) => column + 1)].join(" "));
      const input = [`${rows.length} ${model.variables.count}`, model.weights.join(" ")].concat(rows);
      const { log } = execute(binary, input, ["input", Math.ceil(seconds), seed], seconds);
      const trace = [...log.matchAll(/^o (\d+) (\S+)/gm)].map((match) => ({
        ms: 1000 * Number(match[2]),
        objective: Number(match[1]),
      }));
      const state = Uint8Array.from(numbersIn(/^v (.*)/m.exec(log)?.[1]), (value) => Number(value === 1));
      return {
        selected: trace.length > 0 ? model.variables.flagged(state) : undefined,
        timeTo: timeInTrace(trace, model),
      };
    },
  };
}

/** For a seeded solver that cannot be told to stop at a value: a run of one second stands if it has reached the best. */
export function shortFirst(solver: Solver): Solver {
  return {
    ...solver,
    async run(instance, request) {
      if (request.best === undefined || request.seconds <= 2) return solver.run(instance, request);
      const short = await solver.run(instance, { ...request, seconds: 1 });
      return short.timeTo(request.best) < Infinity ? short : solver.run(instance, request);
    },
  };
}
