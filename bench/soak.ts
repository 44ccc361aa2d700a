// Many jobs through the queue while its parts fail. It needs redis-server. See docs/queue.md.

import { Command } from "commander";
import { toNumber } from "../src/cli/values.ts";
import { soak } from "./soak/run.ts";
import { Table } from "./support/table.ts";

const { jobs, seed } = new Command("npm run bench:soak --")
  .option("--jobs <count>", "in all", toNumber, 100_000)
  .option("--seed <seed>", "of the jobs and the faults", "1")
  .parse()
  .opts<{ jobs: number; seed: string }>();

const PHASES = 5;
const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(2);

const memoryColumns = ["client 1 heap", "client 2 heap", "worker heap", "worker resident", "Redis"];
const table = new Table({
  jobs: 6,
  seconds: 0,
  ...Object.fromEntries(memoryColumns.map((name) => [`${name}, MB`, 0])),
});
const plan = { seed, phases: PHASES, jobsInPhase: Math.ceil(jobs / PHASES), faultsInPhase: 4, stallMs: 3000 };
const { counts, complaints } = await soak({ ...plan, keepSeconds: [10, 15] }, ({ jobs, seconds, memory }) =>
  table.row(jobs, seconds.toFixed(0), ...memoryColumns.map((name) => megabytes(memory[name]))),
);

console.log();
for (const [what, count] of Object.entries(counts).sort()) console.log(`${what}: ${count}`);
console.log(`\n${complaints.length} checks failed`);
for (const complaint of complaints.slice(0, 20)) console.log(complaint);
process.exitCode = complaints.length > 0 ? 1 : 0;
