// Final values on the hard families of a folder with an index.tsv and a field.tsv. See docs/benchmarks.md.

import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { Command } from "commander";
import { toLimit } from "../src/cli/values.ts";
import { type Label, parse, type Problem, type ProblemType, solveSync, verify } from "../src/index.ts";
import { runBurer, runRoot } from "./peers/winners.ts";
import { showValue } from "./solvers/outcome.ts";
import { median } from "./support/statistics.ts";
import { Table } from "./support/table.ts";
import { readTsv } from "./support/tsv.ts";

const command = new Command("npm run bench:hard --")
  .argument("<folder>", "instances, with an index.tsv and a field.tsv")
  .option("--only <pattern>", "only instances whose family/name matches", "")
  .option("--seeds <count>", "runs of each solver", Number, 5)
  .option("--time-limit <seconds>", "for each run", toLimit, 10)
  .option("--root <binary>", "race Root on hitting and dominating sets")
  .option("--mqlib <binary>", "race MQLib's Burer heuristic on cuts")
  .parse();
const flags = command.opts<{ only: string; seeds: number; timeLimit: number; root?: string; mqlib?: string }>();
const [folder] = command.args;

/** `n m`, and then `i j w`. A cut's weight is negated, as a QUBO is minimised; Biq Mac counts a pair twice. */
function readQubo(bytes: Buffer, isCut: boolean): Problem {
  const lines = bytes.toString().trim().split("\n");
  const [[variables], ...triples] = lines.map((line) => line.trim().split(/\s+/).map(Number));
  const quadratic = triples.flatMap(([i, j, w]): [number, number, number][] => {
    const pair: [number, number, number] = [i - 1, j - 1, i === j ? w : 2 * w];
    return isCut ? [pair, [i - 1, i - 1, -w], [j - 1, j - 1, -w]] : [pair];
  });
  return { type: "qubo", variables, quadratic };
}

function read(family: string, bytes: Buffer, type: string | undefined): Problem {
  if (family === "max-cut" || family === "bqp") return readQubo(bytes, family === "max-cut");
  if (family === "mip-partition") return parse(gunzipSync(bytes), { type: "pseudo-boolean" });
  return parse(bytes, { type: (type ?? "vertex-cover") as ProblemType });
}

function costOf(problem: Problem, selected: Label[]): number {
  const { feasible, objective } = verify(problem, selected);
  return feasible ? objective : Infinity;
}

const table = new Table({ instance: 14, best: 12, coverpack: 12, proved: 0, "s to it": 0, peer: 9, "each seed": 50 });
const rows = ["index.tsv", "field.tsv"].flatMap((name) =>
  readTsv<"name" | "file" | "type" | "best">(join(folder, name)),
);
for (const { name, file, type, best } of rows) {
  const family = dirname(file);
  if (!/^(pace|max-cut|bqp|mip-partition)/.test(family) || !new RegExp(flags.only).test(`${family}/${name}`)) continue;
  const bytes = readFileSync(join(folder, file));
  const problem = read(family, bytes, type);
  const sign = family === "max-cut" ? -1 : 1;
  const [own, theirs, seconds]: number[][] = [[], [], []];
  let proved = 0;
  for (let seed = 1; seed <= flags.seeds; seed++) {
    const result = solveSync(problem, { seed, timeLimitMs: 1000 * flags.timeLimit });
    own.push(result.objective === null ? Infinity : costOf(problem, result.selected));
    seconds.push((result.timeToBestMs ?? Infinity) / 1000);
    proved += Number(result.status === "optimal");
    if (flags.root && (type === "hitting-set" || type === "dominating-set"))
      theirs.push(costOf(problem, await runRoot(flags.root, bytes, flags.timeLimit)));
    if (flags.mqlib && family === "max-cut")
      theirs.push(costOf(problem, runBurer(flags.mqlib, join(folder, file), flags.timeLimit, seed)));
  }
  const show = (cost: number): string => showValue(Number.isFinite(cost) ? sign * cost : null);
  const peer = theirs.length > 0 ? show(median(theirs)) : "";
  table.row(name, best, show(median(own)), proved, median(seconds).toFixed(2), peer, own.map(show).join(" "));
}
