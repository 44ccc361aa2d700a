import { type Command, Option } from "commander";
import { generate } from "../generate/index.ts";
import { type Kind, KIND_NAMES, type KindOptions, KINDS, type OptionRule } from "../generate/kinds.ts";
import { PROBLEM_VERSION } from "../problems/read.ts";
import { checkOutputs } from "./output-checks.ts";
import { print, writeOutput } from "./output.ts";
import { flagOf, toNumber, toSeed } from "./values.ts";

const EXAMPLE = `
Examples:
  coverpack generate gnp --vertices 200 --probability 0.5 --type clique --output graph.json
  coverpack generate model-rb --variables 30 | coverpack solve independent-set -`;

async function run(kind: Kind, { output, ...options }: KindOptions[Kind] & { output?: string }): Promise<void> {
  checkOutputs({}, { "--output": output });
  const { problem, optimum } = generate(kind, options);
  const text = `${JSON.stringify({ version: PROBLEM_VERSION, ...problem })}\n`;
  await writeOutput(output || "-", [text]);
  if (optimum === null) return;
  if (output && output !== "-") await print(`optimum ${optimum}\n`);
  else process.stderr.write(`optimum ${optimum}\n`);
}

export function addGenerateCommand(program: Command): void {
  const parent = program
    .command("generate")
    .description("write a seeded instance as JSON")
    .addHelpText("after", EXAMPLE);
  for (const kind of KIND_NAMES) {
    const { help, types, options } = KINDS[kind];
    const command = parent.command(kind).description(help);
    for (const [name, rule] of Object.entries<OptionRule>(options)) {
      const flag = `${flagOf(name)} <number>`;
      command.addOption(new Option(flag, rule.help).argParser(toNumber).makeOptionMandatory(!rule.optional));
    }
    command
      .addOption(new Option("--type <type>", "the problem to pose").choices(types).default(types[0]))
      .option("--seed <seed>", "any text or number (default: 1)", toSeed)
      .option("--output <file>", "write it there, not to standard output")
      .action((flags: KindOptions[Kind]) => run(kind, flags));
  }
}
