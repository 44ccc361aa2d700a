// Regenerates the results tables of the five papers. See docs/papers.md.

import { Command, Option } from "commander";
import { toLimit } from "../src/cli/values.ts";
import { adaptiveTables } from "./papers/adaptive.ts";
import { annealingTables } from "./papers/annealing.ts";
import { attractionTables } from "./papers/attraction.ts";
import { boltzmannTables } from "./papers/boltzmann.ts";
import { multiscaleTables } from "./papers/multiscale.ts";
import { contextFor } from "./papers/report.ts";

const PAPERS = {
  boltzmann: boltzmannTables,
  adaptive: adaptiveTables,
  multiscale: multiscaleTables,
  attraction: attractionTables,
  annealing: annealingTables,
};

const program = new Command("npm run bench:papers --")
  .argument("[folder]", "a folder that holds the nine DIMACS graphs of the annealing paper")
  .addOption(new Option("--only <method>", "one paper").choices(Object.keys(PAPERS)))
  .option("--share <number>", "of each sample's size, for a quicker look", toLimit, 1)
  .parse();
const { only, share } = program.opts<{ only?: string; share: number }>();

console.log("The paper's figure is in brackets.");
for (const [method, printTables] of Object.entries(PAPERS)) {
  if (only && only !== method) continue;
  console.log(`\n## ${method}`);
  printTables(contextFor(share, program.args[0]));
}
