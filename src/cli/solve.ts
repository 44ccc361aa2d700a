import { extname } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import { checkSolutionFormat, SOLUTION_FORMATS, type SolutionFormat, writeSolution } from "../formats/solution.ts";
import { jsonOf } from "../formats/write/labelled.ts";
import { METHOD_NAMES, METHODS } from "../methods/table.ts";
import { isLimited, type Model } from "../problems/model.ts";
import { modelOf } from "../problems/read.ts";
import type { AnyType } from "../problems/table.ts";
import type { ProblemInput } from "../problems/types.ts";
import { solve } from "../solve.ts";
import type { Progress, SolveOptions, Status } from "../solving/types.ts";
import { CoverpackError } from "../support/errors.ts";
import { complain, progressLine, summary, type Terms } from "./display.ts";
import { EXIT_FEASIBLE, EXIT_NOT_FEASIBLE } from "./exit.ts";
import { print, writeOutput } from "./output.ts";
import { actOnProblem } from "./problem-arguments.ts";
import { type InputFlags, loadProblem, withProblemInput } from "./problem-input.ts";
import { type SearchFlags, searchOptions, withSearchFlags } from "./search-flags.ts";
import { checkHoldsSeveral, listSolutions, summaryOfAll, writeSolutions } from "./solutions.ts";
import { solveWithStats } from "./stats.ts";
import { toNumber } from "./values.ts";

interface SolveFlags extends InputFlags, SearchFlags {
  readonly threads?: number;
  readonly solutions?: number;
  readonly differBy?: number;
  readonly within?: number;
  readonly output?: string;
  readonly outputFormat?: SolutionFormat;
  readonly json?: boolean;
  readonly stats?: boolean;
}

const EXAMPLES = `
Examples:
  coverpack solve tests.json
  coverpack solve max-coverage tests.csv --budget 600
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

/** One answer or several, in each form that can be asked for. */
interface Report {
  readonly data: object;
  /** The status, if there is no answer. */
  readonly failure: Status | undefined;
  readonly stats?: string | undefined;
  summary(): string;
  write(model: Model, format: SolutionFormat): string;
}

async function reportOne(
  problem: ProblemInput,
  options: SolveOptions,
  terms: Terms,
  flags: SolveFlags,
): Promise<Report> {
  const [result, stats] = flags.stats ? await solveWithStats(problem, options) : [await solve(problem, options)];
  return {
    stats,
    data: result,
    failure: result.objective === null ? result.status : undefined,
    summary: () => summary(result, terms),
    write: (model, format) => writeSolution(result, model, format),
  };
}

async function reportSeveral(
  problem: ProblemInput,
  options: SolveOptions,
  terms: Terms,
  flags: SolveFlags,
): Promise<Report> {
  const { solutions: count, differBy, within } = flags;
  const list = await listSolutions(problem, { ...options, count, differBy, within });
  const failure = list.solutions.length > 0 ? undefined : list.complete ? "infeasible" : "unknown";
  // Only a solve says why there is no answer.
  const result = failure === "infeasible" ? await solve(problem, options) : undefined;
  const data = { ...list, conflict: result?.conflict };
  return {
    data,
    failure,
    summary: () => (result ? summary(result, terms) : summaryOfAll(list, terms)),
    write: (model, format) => writeSolutions(data, model, format),
  };
}

function toCount(text: string): number {
  if (text === "all") return Infinity;
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number from 1, or "all".`);
}

async function run(type: AnyType | undefined, [path]: string[], flags: SolveFlags): Promise<void> {
  // With a format and no file, the solution is all that standard output gets.
  const output = flags.output ?? (flags.outputFormat && "-");
  const format =
    flags.outputFormat ?? SOLUTION_FORMATS.find((name) => extname(output ?? "").toLowerCase() === `.${name}`) ?? "json";
  const problem = await loadProblem(type, path, flags, { outputs: { "--output": output } });
  const model = modelOf(problem);
  if (output) checkSolutionFormat(model, format);
  if (flags.solutions !== undefined) checkHoldsSeveral(format);
  else if (flags.differBy !== undefined || flags.within !== undefined)
    throw new CoverpackError("invalid-option", "--differ-by and --within need --solutions");
  const interrupt = new AbortController();
  // Every time, not once: npm and the terminal may each pass on the same Ctrl-C.
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => interrupt.abort());
  const showsProgress = process.stderr.isTTY && !flags.quiet;

  const options = {
    ...searchOptions(flags),
    threads: flags.threads,
    signal: interrupt.signal,
    onProgress: showsProgress ? showProgress : undefined,
  };
  const terms = {
    problem,
    model: isLimited(model) || flags.budget !== undefined ? model : undefined,
    budget: flags.budget ?? (flags.atMost === undefined ? model.limits?.budget : undefined),
  };
  const report = await (
    flags.solutions === undefined
      ? reportOne(problem, options, terms, flags)
      : reportSeveral(problem, options, terms, flags)
  ).finally(() => showsProgress && process.stderr.write(CLEAR_LINE));

  if (report.stats) process.stderr.write(report.stats);
  const save = async (): Promise<void> => {
    if (output && format !== "json" && report.failure)
      complain(`no ${format} is written, as the status is ${report.failure}`);
    else if (output) await writeOutput(output, [report.write(model, format)]);
  };
  const show = async (): Promise<void> => {
    if (output !== "-" && flags.json) await print(`${jsonOf(report.data)}\n`);
    else if (output !== "-" && !flags.quiet) await print(report.summary());
  };
  // Neither waits for the other, so that one write that fails or stalls loses nothing.
  const [shown, saved] = await Promise.allSettled([show(), save()]);
  if (saved.status === "rejected") throw saved.reason;
  if (shown.status === "rejected") throw shown.reason;
  process.exitCode = report.failure ? EXIT_NOT_FEASIBLE : EXIT_FEASIBLE;
}

export function addSolveCommand(program: Command): void {
  const command = withSearchFlags(withProblemInput(program.command("solve").description("find the best subset")))
    .option("--threads <count>", "search with this many seeds at once, sharing the best answer", toNumber)
    .option("--solutions <count>", `list this many answers, the best first, or "all"`, toCount)
    .option("--differ-by <picks>", "with --solutions: the fewest picks in which any two differ", toNumber)
    .option("--within <distance>", "with --solutions: how far from the best objective to go", toNumber)
    .option("--output <file>", "write the result there: as CSV or PACE if it ends in .csv or .pace, else as JSON")
    .addOption(new Option("--output-format <name>", "whatever the file is called").choices(SOLUTION_FORMATS))
    .option("--json", "print the result as JSON, and nothing else")
    .addOption(
      new Option("--stats", "show what each search, cut and reduction spent and gained").conflicts([
        "threads",
        "solutions",
      ]),
    )
    .option("--quiet", "print no progress and no summary")
    .addHelpText("after", EXAMPLES);
  actOnProblem(command, run);
}
