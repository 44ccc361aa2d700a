import { createWriteStream, fstatSync } from "node:fs";
import { stat } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { pipeline } from "node:stream/promises";
import type { Command } from "commander";
import { CoverpackError } from "../support/errors.ts";
import { encodeParameters } from "../methods/parameters.ts";
import { METHODS } from "../methods/table.ts";
import { digestOf, errorLine } from "../pool/lines.ts";
import type { LineOutcome } from "../pool/messages.ts";
import { checkPoolOptions, JOBS_AHEAD } from "../pool/pool.ts";
import { mapStream } from "../pool/stream.ts";
import { type Earlier, readEarlier, type Tally } from "./batch-resume.ts";
import { complain } from "./display.ts";
import { EXIT_BAD_INPUT, EXIT_FEASIBLE, EXIT_INTERRUPTED, EXIT_NOT_FEASIBLE } from "./exit.ts";
import { fileFault } from "./files.ts";
import { checkOutputs } from "./output-checks.ts";
import { type Line, linesOf, openInput } from "./line-reader.ts";
import { type SearchFlags, searchOptions, withSearchFlags } from "./search-flags.ts";
import { toNumber } from "./values.ts";

interface BatchFlags extends SearchFlags {
  readonly output?: string | undefined;
  readonly resume?: boolean;
  readonly workers?: number;
  readonly quiet?: boolean;
}

const HELP = `
Each line is a problem with an optional "id" and "options", or {"id", "problem", "options"}.
Each gets one line of output, in order: its "line", its "id", and the result or an "error".

Example:
  coverpack batch problems.jsonl --output results.jsonl --resume

Exit status: 0 if every line has a feasible answer, 1 if some have none, 2 if some are errors,
130 if it was interrupted.`;

function summary({ feasible, none, error }: Tally): string {
  return `${feasible} solved, ${none} with no feasible answer, ${error} failed`;
}

/** Checks that the output belongs to this input, before anything is added to it. */
async function* after(earlier: Earlier, lines: AsyncIterable<Line>, output: string): AsyncIterable<Line> {
  let isMet = earlier.line === 0;
  if (isMet) await earlier.trim();
  for await (const line of lines) {
    if (line.number < earlier.line) continue;
    if (isMet) {
      yield line;
    } else {
      isMet = line.number === earlier.line && digestOf(line.text) === earlier.digest;
      if (!isMet) break;
      await earlier.trim();
    }
  }
  if (!isMet)
    throw new CoverpackError("invalid-file", `its last result is not that of line ${earlier.line} of this input`, {
      file: output,
    });
}

/** The size of the input, if it is a file. */
async function checkFiles(path: string, { output, resume }: BatchFlags): Promise<number | undefined> {
  if (resume && !output) throw new CoverpackError("invalid-option", "--resume needs the --output to go on with");
  const input =
    path === "-"
      ? fstatSync(0)
      : await stat(path).catch((cause: unknown) => Promise.reject(fileFault("read", path, cause)));
  if (input.isDirectory()) throw fileFault("read", path, new Error("it is a directory"));
  checkOutputs({ "the input": path }, { "--output": output }, "in place");
  return path !== "-" && input.isFile() ? input.size : undefined;
}

async function run(path: string, given: BatchFlags): Promise<void> {
  const flags = given.output === "-" ? { ...given, output: undefined } : given;
  const { output, workers = availableParallelism() } = flags;
  const options = searchOptions(flags);
  checkPoolOptions({ workers });
  // A mistake here would make an error of every line. Only the type of each is still to be seen.
  encodeParameters(flags.method, METHODS[flags.method].parameters, undefined, flags.param);
  const size = await checkFiles(path, flags);
  const earlier = output && flags.resume ? await readEarlier(output) : undefined;
  const tally = earlier?.tally ?? { feasible: 0, none: 0, error: 0 };
  // Loaded here, so that the other commands start sooner.
  const [{ Dispatcher }, { default: progress }] = await Promise.all([
    import("../pool/dispatcher.ts"),
    import("cli-progress"),
  ]);
  const dispatcher = new Dispatcher(workers);
  const stop = new AbortController();
  const source = openInput(path);
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => stop.abort());
  stop.signal.addEventListener("abort", () => source.destroy());

  const showsBar = process.stderr.isTTY && !flags.quiet && (output !== undefined || !process.stdout.isTTY);
  const format =
    size === undefined ? "{tally}  {duration_formatted}" : "{bar} {percentage}%  {tally}  {eta_formatted} left";
  const bar = showsBar
    ? new progress.SingleBar({ format, barsize: 20, clearOnComplete: true, etaBuffer: 1000 })
    : undefined;
  bar?.start(size ?? 1, 0, { tally: summary(tally) });

  const solveLine = ({ text, number, fault }: Line): Promise<LineOutcome> =>
    (fault ? Promise.reject(fault) : dispatcher.solveLine(text, number, options, stop.signal)).catch((error: unknown) =>
      errorLine(text, number, error),
    );
  async function* records(): AsyncIterable<string> {
    const lines = earlier && output ? after(earlier, linesOf(source, path), output) : linesOf(source, path);
    const intake = { window: JOBS_AHEAD * workers, isFull: () => dispatcher.isFull, signal: stop.signal };
    let count = 0;
    for await (const { text, kind } of mapStream(lines, solveLine, intake, true)) {
      // An answer that was cut short is not written, so that a resumed run solves its line in full.
      if (stop.signal.aborted) return;
      tally[kind]++;
      if (bar) bar.update(shareDone(++count), { tally: summary(tally) });
      yield text;
    }
  }
  // The reader is ahead by the lines under way.
  const shareDone = (count: number): number => (source.bytesRead ?? 0) * (count / (count + dispatcher.unfinished));

  try {
    await pipeline(records, output ? createWriteStream(output, { flags: earlier ? "a" : "w" }) : process.stdout, {
      end: output !== undefined,
    });
  } catch (cause) {
    if (!stop.signal.aborted && (cause as NodeJS.ErrnoException).code !== "EPIPE")
      throw fileFault("written", output ?? "standard output", cause);
  } finally {
    const isInterrupted = stop.signal.aborted;
    process.exitCode = isInterrupted
      ? EXIT_INTERRUPTED
      : tally.error
        ? EXIT_BAD_INPUT
        : tally.none
          ? EXIT_NOT_FEASIBLE
          : EXIT_FEASIBLE;
    bar?.stop();
    stop.abort();
    await dispatcher.close();
    if (isInterrupted || (!flags.quiet && (bar || tally.error > 0)))
      complain(summary(tally) + (isInterrupted && output ? "; --resume goes on" : ""));
  }
}

export function addBatchCommand(program: Command): void {
  withSearchFlags(program.command("batch").description("solve a stream of problems on every core"))
    .argument("<file>", "JSON Lines, plain or gzipped, or - for standard input")
    .option("--output <file>", "write the results there, not to standard output")
    .option("--resume", "keep the results that --output has, and go on after them")
    .option("--workers <count>", "threads (default: one for each core)", toNumber)
    .option("--quiet", "print no progress and no summary")
    .addHelpText("after", HELP)
    .action(run);
}
