// Hosts that lack a global, or whose clock stands still. Each case has a process of its own.

import { expect, test } from "vitest";
import { node } from "../support/command.ts";

const HARD = `const problem = {
  type: "vertex-cover",
  edges: Array.from({ length: 4000 }, (_, i) => [(i * i) % 997, (i * 7 + 1) % 991]),
};`;

/** What the script prints. It runs after `setup`, with coverpack's entries in scope. */
function printedBy(setup, script, flags = []) {
  const source = `${setup}; ${HARD}
    const { solve, solveSync } = await import("coverpack");
    const { createPool } = await import("coverpack/pool");
    ${script}`;
  const { stdout, stderr } = node([...flags, "--input-type=module", "-e", source], { timeout: 60_000 });
  expect(stderr).toBe("");
  return stdout.trim();
}

test.each([
  ["no setImmediate", "delete globalThis.setImmediate"],
  ["no MessageChannel either", "delete globalThis.setImmediate; delete globalThis.MessageChannel"],
  ["a setImmediate that throws", "globalThis.setImmediate = () => { throw new Error('not supported'); }"],
])("with %s, one solve after another gives the usual answer", (_, setup) => {
  const script = `for (const seed of [1, 2]) {
    const options = { seed, workLimit: 3e7 };
    console.log(String((await solve(problem, options)).selected) === String(solveSync(problem, options).selected));
  }`;
  expect(printedBy(setup, script)).toBe("true\ntrue");
});

test("a time limit comes although the clock stands still, and timers that are faked later hold nothing up", () => {
  const script = `globalThis.setImmediate = globalThis.setTimeout = () => undefined;
    const options = { timeLimitMs: 30 };
    for (const { stoppedBy, work } of [solveSync(problem, options), await solve(problem, options)])
      console.log(stoppedBy, Math.round(work / 1e7));`;
  expect(printedBy("performance.now = () => 5", script)).toBe("time-limit 3\ntime-limit 3");
});

test("a time limit comes to threads too, although the clock stands still", () => {
  const script = "console.log((await solve(problem, { timeLimitMs: 30, threads: 2 })).stoppedBy)";
  expect(printedBy("performance.now = () => 5", script)).toBe("time-limit");
});

test("the pool needs no AbortSignal.any, and many jobs can share a signal with no warning", () => {
  const script = `const pool = createPool({ workers: 1 });
    const stop = new AbortController();
    const options = { signal: stop.signal, workLimit: 1e12, onProgress: () => stop.abort() };
    const reasons = new Set();
    for await (const { result } of pool.solveMany(Array(30).fill({ problem, options }))) reasons.add(result.stoppedBy);
    await pool.close();
    console.log(...reasons);`;
  expect(printedBy("delete AbortSignal.any", script)).toBe("abort");
});

test("jobs with onProgress leave nothing behind", { tags: "slow" }, () => {
  const script = `const pool = createPool({ workers: 1 });
    const { signal } = new AbortController();
    const heapAfterJobs = async () => {
      for (let i = 0; i < 1000; i++) await pool.solve({ type: "vertex-cover", edges: [[0, 1]] }, { signal, onProgress() {} });
      for (let i = 0; i < 2; i++) gc(), await new Promise((resolve) => setTimeout(resolve, 10));
      return process.memoryUsage().heapUsed;
    };
    const before = await heapAfterJobs();
    console.log(((await heapAfterJobs()) - before) / 1000);
    await pool.close();`;
  expect(Number(printedBy("", script, ["--expose-gc"]))).toBeLessThan(400);
});
