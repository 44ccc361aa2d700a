// Two workers against one, beside what two separate processes get from the machine.

import { execFile } from "node:child_process";
import { promisify } from "node:util";
import type { Job, Pool } from "../../src/pool/index.ts";
import { createPool } from "../support/built.ts";
import { mediansOf } from "../support/rounds.ts";
import { Table } from "../support/table.ts";
import { drawMany, problemOf, randomCover } from "./families.ts";

const ROUNDS = 9;
const TURN_MS = 1500;

const SIZES: readonly (readonly [sets: number, elements: number, workLimit: number | undefined])[] = [
  [60, 30, undefined],
  [100, 100, 7e5],
  [200, 200, 7e6],
];

async function rateOf(pool: Pool, jobs: readonly Job[], count: number): Promise<number> {
  const start = performance.now();
  for await (const { error } of pool.solveMany(Array.from({ length: count }, (_, i) => jobs[i % jobs.length])))
    if (error) throw error;
  return (1000 * count) / (performance.now() - start);
}

/** How much more two processes solve than one, with no pool and no messages. */
async function machineRatio(job: Job): Promise<number> {
  const script = `import { solveSync } from "./dist/index.js";
    const { problem, options } = ${JSON.stringify(job)};
    const countFor = (ms) => { let n = 0; for (const end = performance.now() + ms; performance.now() < end; n++) solveSync(problem, options); return n; };
    countFor(300);
    console.log(countFor(700));`;
  const count = async (): Promise<number> =>
    Number((await promisify(execFile)(process.execPath, ["--input-type=module", "-e", script])).stdout);
  const alone = await count();
  const [first, second] = await Promise.all([count(), count()]);
  return (first + second) / alone;
}

export async function poolScaling(): Promise<void> {
  const pools = [1, 2].map((workers) => createPool({ workers }));
  const table = new Table({ "ms a job": 0, "one worker": 0, "two workers": 0, ratio: 0, "two processes": 0 });
  for (const [sets, elements, workLimit] of SIZES) {
    const jobs = drawMany((random) => randomCover(random, sets, elements), 100, 1).map((small) => ({
      problem: problemOf(small),
      options: { workLimit },
    })) as Job[];
    await rateOf(pools[1], jobs, 500);
    const count = Math.ceil(((await rateOf(pools[0], jobs, 300)) * TURN_MS) / 1000);
    const rounds: number[][] = [];
    for (let round = 0; round < ROUNDS; round++) {
      const [one, two] = [await rateOf(pools[0], jobs, count), await rateOf(pools[1], jobs, 2 * count)];
      rounds.push([one, two, two / one, await machineRatio(jobs[0])]);
    }
    const [one, two, ratio, machine] = mediansOf(rounds);
    table.row((1000 / one).toPrecision(2), Math.round(one), Math.round(two), ratio.toFixed(2), machine.toFixed(2));
  }
  await Promise.all(pools.map((pool) => pool.close()));
}
