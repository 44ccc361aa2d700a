// Switches off one search, cut or reduction at a time, and says what is lost. See docs/benchmarks.md.

import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { Command } from "commander";
import { toLimit } from "../src/cli/values.ts";
import { kernelModule } from "../src/kernel/compile.ts";
import type { Account } from "../src/kernel/ledger.ts";
import { offsetOf } from "../src/problems/model.ts";
import { subjectsOf } from "./ablate/instances.ts";
import { runTrial, type Trial } from "./ablate/trial.ts";
import { type Verdict, verdictOn } from "./ablate/verdict.ts";
import { Table } from "./support/table.ts";

interface Flags {
  readonly only: string;
  readonly off?: string[];
  readonly set?: string[];
  readonly ticks: number;
  readonly toBest?: boolean;
  readonly seeds: number;
  readonly json?: string;
}

const program = new Command("npm run bench:ablate --")
  .argument("[folder]", "instances, with or without an index.tsv and a field.tsv (default: generated ones)")
  .option("--only <pattern>", "only instances whose family/name matches", "")
  .option("--off <names...>", "only these techniques; join names with + to switch them off together")
  .option("--set <changes...>", "instead, change settings together, as in Turns.SHARE=16")
  .option("--ticks <count>", "for each solve", toLimit, 2e9)
  .option("--to-best", "stop at the best known value, and ignore proofs")
  .option("--seeds <count>", "solves of each instance", toLimit, 1)
  .option("--json <file>", "keep the solves there, and resume from it")
  .parse();
const flags = program.opts<Flags>();

function tunedKernel(changes: readonly string[]): WebAssembly.Module {
  const build = ["scripts/build-kernel.js", "tuned", ...changes.map((change) => `--set=${change}`)];
  execFileSync(process.execPath, build, { stdio: "inherit" });
  return new WebAssembly.Module(readFileSync("build/tuned.wasm"));
}

interface Change {
  readonly name: string;
  readonly module: WebAssembly.Module;
  readonly off: readonly string[];
}

const AS_IT_IS: Change = { name: "", module: kernelModule(), off: [] };
const tuned = flags.set && { name: flags.set.join(" "), module: tunedKernel(flags.set), off: [] };

const accountsFor = ({ off }: Change, usual: Trial): Account[] =>
  usual.accounts.filter(({ name }) => off.includes(name));

const shareOf = (change: Change, usual: Trial): number =>
  accountsFor(change, usual).reduce((sum, { ticks }) => sum + ticks / usual.ticks, 0);

/** Each switch that would take effect in this solve. The first account is for all that has no name of its own. */
function switchesFor(usual: Trial): Change[] {
  return (flags.off ?? usual.accounts.slice(1).map(({ name }) => name))
    .map((name) => ({ ...AS_IT_IS, name, off: name.split("+") }))
    .filter(
      (change) =>
        shareOf(change, usual) > 0.002 || accountsFor(change, usual).some((used) => used.finds + used.improvements > 0),
    );
}

const saved = flags.json && existsSync(flags.json) ? readFileSync(flags.json, "utf8") : "{}";
const trials = JSON.parse(saved) as Record<string, Trial>;
const outcomes = new Map<string, (Verdict & { where: string; share: number })[]>();

for (const subject of subjectsOf(program.args[0]).filter(({ name }) => new RegExp(flags.only).test(name))) {
  const { model } = await subject.load();
  const best = flags.toBest ? subject.best : undefined;
  const enough = best === undefined ? undefined : model.sense * (best - offsetOf(model)) + 1e-9 * Math.abs(best);
  for (let seed = 1; seed <= flags.seeds; seed++) {
    const trial = ({ name, module, off }: Change): Trial =>
      (trials[`${subject.name} ${seed} ${flags.ticks} ${name}`] ??= runTrial(
        module,
        { model, seed, ticks: flags.ticks, enough },
        off,
      ));
    const usual = trial(AS_IT_IS);
    for (const change of tuned ? [tuned] : switchesFor(usual)) {
      const outcome = { ...verdictOn(usual, trial(change)), where: subject.name, share: shareOf(change, usual) };
      outcomes.set(change.name, [...(outcomes.get(change.name) ?? []), outcome]);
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
