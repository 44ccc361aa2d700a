// Regenerates the results tables of the five papers. See docs/papers.md.

import { Command, Option } from "commander";
import { toLimit } from "../src/cli/values.ts";
import { adaptiveTables } from "./papers/adaptive.ts";
import { ANNEALING_GRAPHS, annealingTables } from "./papers/annealing.ts";
import { attractionTables } from "./papers/attraction.ts";
import { boltzmannTables } from "./papers/boltzmann.ts";
import { claimsTable } from "./papers/claims.ts";
import { contextFor } from "./papers/context.ts";
import { multiscaleTables } from "./papers/multiscale.ts";
import { rewritePage } from "./papers/page.ts";
import { PUBLIC_INSTANCES, publicTable } from "./papers/public.ts";
import { Report } from "./papers/report.ts";

const PARTS = {
  boltzmann: boltzmannTables,
  adaptive: adaptiveTables,
  multiscale: multiscaleTables,
  attraction: attractionTables,
  annealing: annealingTables,
  public: publicTable,
};

const program = new Command("npm run bench:papers --")
  .argument("[folder]", "a folder of public instances, with an index.tsv")
  .addOption(new Option("--only <part>", "one paper, or the table of public instances").choices(Object.keys(PARTS)))
  .option("--share <number>", "of each sample's size and of the work limit, for a quicker look", toLimit, 1)
  .addOption(new Option("--write", "put the tables of a whole run in docs/papers.md").conflicts(["only", "share"]))
  .parse();
const { only, share, write } = program.opts<{ only?: string; share: number; write?: true }>();
const context = contextFor(share, program.args[0]);

const lacking = write ? [...ANNEALING_GRAPHS, ...PUBLIC_INSTANCES].filter((name) => !context.entry(name)) : [];
if (lacking.length > 0) program.error(`--write needs a folder with these instances: ${lacking.join(", ")}`);

const report = new Report();
for (const [part, addTables] of Object.entries(PARTS)) {
  if (only && only !== part) continue;
  console.log(`\n## ${part}`);
  addTables(context, report);
}
if (report.claims.length > 0) report.add("claims", claimsTable(report.claims));
if (write) await rewritePage(new URL("../docs/papers.md", import.meta.url), report.tables);
