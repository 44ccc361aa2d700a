#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { version } from "../../package.json";
import { CoverpackError } from "../support/errors.ts";
import { addBatchCommand } from "./batch.ts";
import { addConvertCommand } from "./convert.ts";
import { complain } from "./display.ts";
import { EXIT_BAD_INPUT } from "./exit.ts";
import { addGenerateCommand } from "./generate.ts";
import { addSolveCommand } from "./solve.ts";
import { addVerifyCommand } from "./verify.ts";
import { addWorkerCommand } from "./worker.ts";

const program = new Command("coverpack")
  .description("Solves covering and packing problems: independent set, vertex cover, clique, set cover and their kin.")
  .version(version)
  .showHelpAfterError("(--help shows the usage)")
  .exitOverride();
addSolveCommand(program);
addVerifyCommand(program);
addConvertCommand(program);
addGenerateCommand(program);
addBatchCommand(program);
addWorkerCommand(program);

// A reader that has seen enough, such as `head`, is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") return;
  complain(`standard output cannot be written: ${error.message}`);
  process.exit(EXIT_BAD_INPUT);
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
  } else if (error instanceof CoverpackError) {
    complain(error.message);
    process.exitCode = EXIT_BAD_INPUT;
  } else {
    throw error;
  }
}
