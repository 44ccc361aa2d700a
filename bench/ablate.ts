// Switches off one search, cut or reduction at a time, and says what is lost. See docs/benchmarks.md.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { Command } from "commander";
import { toLimit } from "../src/cli/values.ts";
import { kernelModule } from "../src/kernel/compile.ts";
import { subjectsOf } from "./ablate/instances.ts";
import { runTrial, type Trial } from "./ablate/trial.ts";
import { type Verdict, verdictOn } from "./ablate/verdict.ts";
import { Table } from "./support/table.ts";

const program = new Command("npm run bench:ablate --")
  .argument("[folder]", "instances, with or without an index.tsv and a field.tsv (default: generated ones)")
  .option("--only <pattern>", "only instances whose family/name matches", "")
  .option("--off <names...>", "only these techniques; join names with + to switch them off together")
  .option("--ticks <count>", "for each solve; a second is about 1e9", toLimit, 2e9)
  .option("--seeds <count>", "solves of each instance", toLimit, 1)
  .option("--json <file>", "keep the solves there, and resume from it")
  .parse();
const flags = program.opts<{ only: string; off?: string[]; ticks: number; seeds: number; json?: string }>();

const saved = flags.json && existsSync(flags.json) ? readFileSync(flags.json, "utf8") : "{}";
const trials = JSON.parse(saved) as Record<string, Trial>;
const outcomes = new Map<string, (Verdict & { where: string; share: number })[]>();

for (const subject of subjectsOf(program.args[0]).filter(({ name }) => new RegExp(flags.only).test(name))) {
  const { model } = await subject.load();
  for (let seed = 1; seed <= flags.seeds; seed++) {
    const trial = (change: string, off: number[]): Trial =>
      (trials[`${subject.name} ${seed} ${flags.ticks} ${change}`] ??= runTrial(
        kernelModule(),
        model,
        seed,
        flags.ticks,
        off,
      ));
    const usual = trial("", []);
    // The first account is for all that has no name of its own.
    for (const change of flags.off ?? usual.accounts.slice(1).map(({ name }) => name)) {
      const used = usual.accounts.filter(({ name }) => change.split("+").includes(name));
      const share = used.reduce((sum, { ticks }) => sum + ticks / usual.ticks, 0);
      if (share < 0.002 && !used.some(({ finds, improvements }) => finds + improvements > 0)) continue;
      const verdict = verdictOn(
        usual,
        trial(
          change,
          used.map(({ key }) => key),
        ),
      );
      outcomes.set(change, [...(outcomes.get(change) ?? []), { ...verdict, where: subject.name, share }]);
    }
    if (flags.json) writeFileSync(flags.json, JSON.stringify(trials));
  }
  console.error(subject.name);
}

const table = new Table({ technique: 36, solves: 0, "ticks %": 0, helps: 0, level: 0, hurts: 0, "without it": 60 });
for (const [change, list] of [...outcomes].sort(([a], [b]) => a.localeCompare(b))) {
  const [helps, level, hurts] = [1, 0, -1].map((sign) => list.filter((outcome) => outcome.sign === sign));
  const share = (100 * list.reduce((sum, outcome) => sum + outcome.share, 0)) / list.length;
  const losses = helps.map(({ where, reason }) => `${where} ${reason}`).join("; ");
  table.row(change, list.length, share.toFixed(1), helps.length, level.length, hurts.length, losses);
}
