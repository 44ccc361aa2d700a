// What a new process pays for the built package: time to start, and memory.

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { median, quantile } from "../../src/support/statistics.ts";
import { Table } from "../support/table.ts";

const STARTS = 51;
const SCRIPT = "build/probe.mjs";

function inNewProcess<T>(script: string): T {
  writeFileSync(SCRIPT, script);
  return JSON.parse(execFileSync(process.execPath, [SCRIPT], { encoding: "utf8" })) as T;
}

const FIRST_ANSWER = `
  const start = performance.now();
  const { solve } = await import("coverpack");
  const sets = { unit: ["parse", "emit"], smoke: ["emit", "cli"], e2e: ["parse", "emit", "cli"] };
  await solve({ type: "set-cover", sets, weights: { unit: 2, smoke: 3, e2e: 4 } });
  const ms = performance.now() - start;
  console.log(ms);`;

export function coldStart(): void {
  const times = Array.from({ length: STARTS }, () => inNewProcess<number>(FIRST_ANSWER));
  const [low, high] = [0.25, 0.75].map((share) => quantile(times, share).toFixed(1));
  console.log(`From import to the first answer: ${median(times).toFixed(1)} ms (quartiles ${low} and ${high}).`);
}

const MEMORY = `
  import { setTimeout } from "node:timers/promises";
  import { solve } from "../dist/index.js";
  const marks = {};
  const mark = (name) => (marks[name] = Math.round(process.memoryUsage.rss() / 2 ** 20));
  const below = (count) => Math.floor(Math.random() * count);
  for (let count = 1; count <= 300_000; count++) {
    const sets = Array.from({ length: 30 }, () => Array.from({ length: 4 }, () => "e" + below(20)));
    await solve(count % 2 ? { type: "set-cover", sets } : { type: "clique", edges: sets.map((set) => set.slice(2)) });
    if (count % 50_000 === 0) mark(count + " small solves");
  }
  const edges = new Int32Array(2e7);
  for (let i = 0; i < edges.length; i++) edges[i] = below(1e6);
  mark("building 10 million edges");
  await solve({ type: "independent-set", vertices: 1e6, edges }, { method: "greedy" });
  mark("solving them");
  await setTimeout(2000);
  mark("two idle seconds");
  // The input is used once more, so that collecting it does not count as memory given back.
  console.log(JSON.stringify(edges.length && marks));`;

export function memory(): void {
  const table = new Table({ after: 26, "resident MB": 0 });
  for (const row of Object.entries(inNewProcess<Record<string, number>>(MEMORY))) table.row(...row);
}
