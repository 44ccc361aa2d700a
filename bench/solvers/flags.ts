import { Command, InvalidArgumentError, Option } from "commander";
import { toLimit } from "../../src/cli/values.ts";
import type { ProblemType } from "../../src/index.ts";
import { PROBLEM_TYPES } from "../../src/problems/table.ts";
import { ALL_FAMILIES, SIZE_NAMES } from "../everyday/families.ts";

export interface Flags {
  readonly everyday?: boolean;
  readonly variants?: boolean;
  readonly families?: readonly string[];
  readonly sizes?: readonly string[];
  readonly seeds: number;
  readonly firstSeed: number;
  readonly timeLimit: number;
  readonly only?: string;
  readonly json?: string;
  readonly type?: ProblemType;
  readonly prove?: readonly string[];
  readonly solvers?: readonly string[];
  readonly highs: boolean;
  readonly cpSat?: string;
  readonly numvc?: string;
  readonly chils?: string;
  readonly nusc?: string;
  readonly root?: string;
  readonly mqlib?: string;
}

const isCount = (text: string): boolean => /^[1-9]\d*$/.test(text);

function toCount(text: string): number {
  if (!isCount(text)) throw new InvalidArgumentError("It must be a whole number from 1.");
  return Number(text);
}

function listOf(isKnown: (item: string) => boolean, expected: string): (text: string) => string[] {
  return (text) => {
    const items = text.split(",");
    if (!items.every(isKnown)) throw new InvalidArgumentError(`Each must be ${expected}.`);
    return items;
  };
}

const toFamilies = listOf(
  (name) => Object.hasOwn(ALL_FAMILIES, name),
  `one of ${Object.keys(ALL_FAMILIES).join(", ")}`,
);
const toSizes = listOf((size) => SIZE_NAMES.includes(size) || isCount(size), `${SIZE_NAMES.join(", ")} or a number`);

export function readFlags(): { folder: string | undefined; flags: Flags } {
  const program = new Command("npm run bench --")
    .argument("[folder]", "instances, with or without an index.tsv and a field.tsv (default: generated ones)")
    .option("--everyday", "race to proofs on the everyday families")
    .addOption(
      new Option(
        "--variants",
        "the same with budgets, demands and limits, and the time to the peers' best value",
      ).implies({ everyday: true }),
    )
    .option("--families <names>", "with --everyday: only these, with commas between", toFamilies)
    .option("--sizes <sizes>", "with --everyday: small, medium, large or numbers, with commas between", toSizes)
    .option("--seeds <count>", "runs of each solver on each instance", toCount, 3)
    .option("--first-seed <seed>", "where the seeds start", toCount, 1)
    .option("--time-limit <seconds>", "for each run (default: 10; on generated instances, 2)", toLimit)
    .option("--only <pattern>", "only instances whose family/name matches")
    .option("--json <file>", "write the results there too; a race on a folder resumes from it")
    .addOption(new Option("--type <type>", "for a folder with no index (default: by extension)").choices(PROBLEM_TYPES))
    .option("--prove <families>", "race general solvers to proofs in these too, with commas between", (text) =>
      text.split(","),
    )
    .option("--solvers <names>", "only these, with commas between", (text) => text.split(","))
    .option("--no-highs", "leave out the npm package highs")
    .option("--cp-sat <folder>", "race CP-SAT, from a folder where or-tools-wasm is installed")
    .option("--numvc <binary>", "race LibMVC's NuMVC")
    .option("--chils <binary>", "race CHILS")
    .option("--nusc <binary>", "race NuSC")
    .option("--root <binary>", "race Root on hitting and dominating sets")
    .option("--mqlib <binary>", "race MQLib on cuts and QUBOs")
    .parse();
  const given = program.opts<Omit<Flags, "timeLimit"> & Partial<Flags>>();
  const [folder] = program.args;
  if (given.everyday && folder) program.error("error: --everyday takes no folder");
  if (!given.everyday && (given.families || given.sizes))
    program.error("error: --families and --sizes need --everyday");
  return { folder, flags: { timeLimit: given.everyday || folder ? 10 : 2, ...given } };
}

export function seedsOf({ seeds, firstSeed }: Flags): number[] {
  return Array.from({ length: seeds }, (_, i) => firstSeed + i);
}
