#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { version } from "../../package.json";
import { CoverpackError } from "../support/errors.ts";
import { addBatchCommand } from "./batch.ts";
import { addBenchCommand } from "./bench.ts";
import { addConvertCommand } from "./convert.ts";
import { complain } from "./display.ts";
import { EXIT_BAD_INPUT } from "./exit.ts";
import { addGenerateCommand } from "./generate.ts";
import { print } from "./output.ts";
import { addLineCommand } from "./line-process.ts";
import { addSolveCommand } from "./solve.ts";
import { addVerifyCommand } from "./verify.ts";
import { addWorkerCommand } from "./worker.ts";

let help = "";
const program = new Command("coverpack")
  .description("Solves covering and packing problems: independent set, vertex cover, clique, set cover and their kin.")
  .version(version)
  .showHelpAfterError("(--help shows the usage)")
  .configureOutput({ writeOut: (text) => (help += text) })
  .exitOverride();
addSolveCommand(program);
addVerifyCommand(program);
addConvertCommand(program);
addGenerateCommand(program);
addBatchCommand(program);
addLineCommand(program);
addWorkerCommand(program);
addBenchCommand(program);

async function run(): Promise<void> {
  try {
    await program.parseAsync();
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (help) await print(help);
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
  }
}

// A message that cannot be shown must not end a command that has files to write.
process.stderr.on("error", () => undefined);

try {
  await run();
} catch (error) {
  if (!(error instanceof CoverpackError)) throw error;
  complain(error.message);
  process.exitCode = EXIT_BAD_INPUT;
}
