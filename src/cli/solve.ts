import { extname } from "node:path";
import { type Command, Option } from "commander";
import { checkSolutionFormat, SOLUTION_FORMATS, type SolutionFormat, writeSolution } from "../formats/solution.ts";
import { jsonOf } from "../formats/write/labelled.ts";
import { METHOD_NAMES, METHODS } from "../methods/table.ts";
import { readProblem } from "../problems/read.ts";
import type { ProblemType } from "../problems/types.ts";
import { solve } from "../solve.ts";
import type { Progress } from "../solving/types.ts";
import { finishNow } from "../support/steps.ts";
import { complain, progressLine, summary } from "./display.ts";
import { EXIT_FEASIBLE, EXIT_NOT_FEASIBLE } from "./exit.ts";
import { checkOutputs } from "./output-checks.ts";
import { print, writeOutput } from "./output.ts";
import { type InputFlags, loadProblem, withProblemInput } from "./problem-input.ts";
import { type SearchFlags, searchOptions, withSearchFlags } from "./search-flags.ts";
import { toNumber } from "./values.ts";

interface SolveFlags extends InputFlags, SearchFlags {
  readonly threads?: number;
  readonly output?: string;
  readonly outputFormat?: SolutionFormat;
  readonly json?: boolean;
  readonly quiet?: boolean;
}

const EXAMPLES = `
Examples:
  coverpack solve set-cover tests.json
  coverpack solve clique graph.clq --time-limit 10 --json
  cat graph.gr | coverpack solve dominating-set - --output answer.json

Parameters:
${METHOD_NAMES.map((name) => `  ${name.padEnd(11)} ${Object.keys(METHODS[name].parameters).join(" ") || "none"}`).join("\n")}

Ctrl-C prints the best answer so far.
Exit status: 0 with a feasible answer, 1 with none, 2 for bad input or usage.`;

const CLEAR_LINE = "\r\x1b[K";

function showProgress(progress: Progress): void {
  // A line that wraps could not be cleared.
  process.stderr.write(CLEAR_LINE + progressLine(progress).slice(0, (process.stderr.columns || 80) - 1));
}

async function run(type: ProblemType, path: string, flags: SolveFlags): Promise<void> {
  // With a format and no file, the solution is all that standard output gets.
  const output = flags.output ?? (flags.outputFormat && "-");
  const format =
    flags.outputFormat ?? SOLUTION_FORMATS.find((name) => extname(output ?? "").toLowerCase() === `.${name}`) ?? "json";
  checkOutputs({ "the input": path, "--weights": flags.weights }, { "--output": output });
  const problem = await loadProblem(type, path, flags);
  const model = output ? finishNow(readProblem(problem)) : undefined;
  if (model) checkSolutionFormat(model, format);
  const interrupt = new AbortController();
  // Every time, not once: npm and the terminal may each pass on the same Ctrl-C.
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => interrupt.abort());
  const showsProgress = process.stderr.isTTY && !flags.quiet;

  const result = await solve(problem, {
    ...searchOptions(flags),
    threads: flags.threads,
    signal: interrupt.signal,
    onProgress: showsProgress ? showProgress : undefined,
  }).finally(() => showsProgress && process.stderr.write(CLEAR_LINE));

  const save = async (): Promise<void> => {
    if (output && format !== "json" && result.objective === null)
      complain(`no ${format} is written, as the status is ${result.status}`);
    else if (output && model) await writeOutput(output, [writeSolution(result, model, format)]);
  };
  const show = async (): Promise<void> => {
    if (output !== "-" && flags.json) await print(`${jsonOf(result)}\n`);
    else if (output !== "-" && !flags.quiet) await print(summary(result));
  };
  // Neither waits for the other, so that one write that fails or stalls loses nothing.
  const [shown, saved] = await Promise.allSettled([show(), save()]);
  if (saved.status === "rejected") throw saved.reason;
  if (shown.status === "rejected") throw shown.reason;
  process.exitCode = result.objective === null ? EXIT_NOT_FEASIBLE : EXIT_FEASIBLE;
}

export function addSolveCommand(program: Command): void {
  withSearchFlags(withProblemInput(program.command("solve").description("find the best subset")))
    .option("--threads <count>", "search with this many seeds at once, sharing the best answer", toNumber)
    .option("--output <file>", "write the result there: as CSV or PACE if it ends in .csv or .pace, else as JSON")
    .addOption(new Option("--output-format <name>", "whatever the file is called").choices(SOLUTION_FORMATS))
    .option("--json", "print the result as JSON, and nothing else")
    .option("--quiet", "print no progress and no summary")
    .addHelpText("after", EXAMPLES)
    .action(run);
}
