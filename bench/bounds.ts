// Coverpack's bound on each covering instance of a folder, beside the linear relaxation. See docs/benchmarks.md.

import { Command } from "commander";
import loadHighs from "highs";
import { toLimit } from "../src/cli/values.ts";
import { solveSync } from "../src/index.ts";
import type { Model } from "../src/problems/model.ts";
import { highsModel } from "./peers/highs-model.ts";
import { instanceOf, listFolder } from "./support/instances.ts";
import { Table } from "./support/table.ts";

const program = new Command("npm run bench:bounds --")
  .argument("<folder>", "instances, as for npm run bench")
  .option("--time-limit <seconds>", "for coverpack", toLimit, 10)
  .option("--only <pattern>", "only instances whose name matches")
  .parse();
const flags = program.opts<{ timeLimit: number; only?: string }>();

const HIGHS_SECONDS = 60;
const highs = await loadHighs();

function relaxation(model: Model): number | undefined {
  const data = highsModel(model);
  const linear = highs.createModel({ ...data, integrality: undefined });
  // A first-order method is the only one that ends on the largest; it is good to about four digits.
  linear.options.set({
    output_flag: false,
    solver: data.numRows > 5000 ? "pdlp" : "ipm",
    kkt_tolerance: 1e-4,
    time_limit: HIGHS_SECONDS,
  });
  linear.run();
  const value =
    linear.getModelStatus() === highs.constants.modelStatus.optimal ? linear.getObjectiveValue() : undefined;
  linear.dispose();
  return value;
}

const table = new Table({ instance: 12, bound: 10, relaxation: 10, "% below": 0 });
for (const entry of listFolder(program.args[0]).filter(({ name }) => new RegExp(flags.only ?? "").test(name))) {
  const { problem, model } = instanceOf(entry.load());
  if (!["set-cover", "hitting-set", "dominating-set", "vertex-cover"].includes(model.type)) continue;
  const { bound } = solveSync(problem, { timeLimitMs: 1000 * flags.timeLimit });
  const linear = relaxation(model);
  const shortfall = bound === null || linear === undefined ? "-" : Math.max(0, 100 * (1 - bound / linear)).toFixed(2);
  table.row(entry.name, bound?.toPrecision(6) ?? "-", linear?.toPrecision(6) ?? "-", shortfall);
}
