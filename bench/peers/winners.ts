// Runs the competition winners, given the paths of their binaries. They read the instance's own file.

import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { text } from "node:stream/consumers";
import { type Solver, timeInTrace } from "../support/solver.ts";
import { execute } from "./native.ts";

/** Root prints a count and its vertices when it is told to stop. It takes no seed, and says nothing of its times. */
export function root(binary: string): Solver {
  return {
    name: "root",
    serves: ({ model, path }) => ["hitting-set", "dominating-set"].includes(model.type) && /\.h?gr$/.test(path ?? ""),
    async run({ path = "" }, { seconds }) {
      // Not `spawnSync`, whose timeout closes the output before the answer is written.
      const child = spawn(resolve(binary), { timeout: 1000 * seconds, stdio: ["pipe", "pipe", "ignore"] });
      child.stdin.end(readFileSync(path));
      const numbers = (await text(child.stdout)).match(/\d+/g);
      return { selected: numbers?.slice(1).map(Number), timeTo: () => NaN };
    },
  };
}

/** From MQLib, Burer's heuristic for a cut and Palubeckis's for any other QUBO. Both maximise. */
export function mqlib(binary: string): Solver {
  return {
    name: "mqlib",
    serves: ({ model, path }) => model.shape === "qubo" && path !== undefined,
    run({ model, path = "" }, { seed, seconds }) {
      const isCut = !path.endsWith(".sparse");
      const lines = readFileSync(path, "utf8").trim().split("\n");
      const input = lines.map((line, i) =>
        isCut || i === 0 ? line : line.trim().replace(/\S+$/, (q) => String(-Number(q))),
      );
      const heuristic = isCut ? ["-fM", "input", "-h", "BURER2002"] : ["-fQ", "input", "-h", "PALUBECKIS2004bMST2"];
      const { log } = execute(binary, input, [...heuristic, "-r", seconds, "-s", seed, "-ps"], seconds);
      const trace = [...log.matchAll(/[[;]([^:;]+):([^;\]]+)/g)].map(([, value, time]) => ({
        ms: 1000 * Number(time),
        objective: -Number(value),
      }));
      const sides = /Solution:\s*([-\d\s]*)/.exec(log)?.[1].trim().split(/\s+/);
      return { selected: sides?.flatMap((side, i) => (side === "1" ? [i] : [])), timeTo: timeInTrace(trace, model) };
    },
  };
}
