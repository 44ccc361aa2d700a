// From the import to a first small answer, in new processes: this build beside another. See docs/scale.md.

import { execFileSync } from "node:child_process";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { Command } from "commander";
import { toLimit } from "../src/cli/values.ts";
import { median } from "../src/support/statistics.ts";
import { mediansOf } from "./support/rounds.ts";
import { Table } from "./support/table.ts";
import { drawMany, FAMILIES, problemOf } from "./throughput/families.ts";

const program = new Command("npm run bench:start --")
  .argument("<folder>", "another copy of the package, built")
  .option("--rounds <count>", "processes for each build and problem", toLimit, 31)
  .parse();
const { rounds } = program.opts<{ rounds: number }>();

const PROBLEMS = {
  "three sets": { type: "set-cover", sets: { a: [1, 2], b: [2, 3], c: [1, 2, 3] }, weights: { a: 2, b: 3, c: 4 } },
  ...Object.fromEntries(Object.entries(FAMILIES).map(([name, draw]) => [name, problemOf(drawMany(draw, 1, 1)[0])])),
};

function millisecondsOf(folder: string, problem: object): number {
  const script = `const start = performance.now();
    const { solve } = await import(${JSON.stringify(pathToFileURL(resolve(folder, "dist/index.js")))});
    const { status } = await solve(${JSON.stringify(problem)});
    const ms = performance.now() - start;
    if (status !== "optimal") throw new Error(status);
    console.log(ms);`;
  return Number(execFileSync(process.execPath, ["--input-type=module", "-e", script], { encoding: "utf8" }));
}

const table = new Table({ problem: 12, "this build, ms": 0, "the other, ms": 0, "median ratio": 0 });
for (const [name, problem] of Object.entries(PROBLEMS)) {
  const pairs = Array.from({ length: rounds }, () =>
    [".", program.args[0]].map((folder) => millisecondsOf(folder, problem)),
  );
  const times = mediansOf(pairs).map((ms) => ms.toFixed(1));
  table.row(name, ...times, median(pairs.map(([own, other]) => own / other)).toFixed(2));
}
