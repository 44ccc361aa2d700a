import { fstatSync } from "node:fs";
import { stat } from "node:fs/promises";
import { availableParallelism } from "node:os";
import type { Command } from "commander";
import { CoverpackError } from "../support/errors.ts";
import { encodeParameters } from "../methods/parameters.ts";
import { METHODS } from "../methods/table.ts";
import { checkPoolOptions, JOBS_AHEAD } from "../pool/pool.ts";
import { mapStream } from "../pool/stream.ts";
import { BatchFile } from "./batch-file.ts";
import { withFlags } from "./batch-record.ts";
import { checkEarlier, type Tally } from "./batch-resume.ts";
import { destinationOf } from "./destination.ts";
import { complain } from "./display.ts";
import { EXIT_BAD_INPUT, EXIT_FEASIBLE, EXIT_INTERRUPTED, EXIT_NOT_FEASIBLE, EXIT_READER_LEFT } from "./exit.ts";
import { fileFault, writeFault } from "./files.ts";
import { type Line, linesOf, openInput } from "./line-reader.ts";
import { LineSolver } from "./line-solver.ts";
import { checkOutputs, identityOf } from "./output-checks.ts";
import { type SearchFlags, searchOptions, spellSearchFlags, withSearchFlags } from "./search-flags.ts";
import { toNumber } from "./values.ts";
import { type Chunk, isClosedPipe, writeThrough } from "./whole-writes.ts";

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
130 if it was interrupted, 141 if the reader of its output left before the end.`;

function summary({ feasible, none, error }: Tally): string {
  return `${feasible} solved, ${none} with no feasible answer, ${error} failed`;
}

function statusOf({ none, error }: Tally): number {
  return error ? EXIT_BAD_INPUT : none ? EXIT_NOT_FEASIBLE : EXIT_FEASIBLE;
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

/** There is none where the results go to a stream. */
async function openFile({ output, resume }: BatchFlags): Promise<BatchFile | undefined> {
  const isFile = output && (destinationOf(output).kind === "file" || (resume && identityOf(output)));
  return isFile ? BatchFile.open(output) : undefined;
}

/** Empties the file only once the input has proved readable. */
async function* replacing(file: BatchFile, lines: AsyncGenerator<Line, void>): AsyncIterable<Line> {
  const first = await lines.next();
  file.cutTo(0);
  if (!first.done) yield first.value;
  yield* lines;
}

async function run(path: string, given: BatchFlags): Promise<void> {
  const flags = given.output === "-" ? { ...given, output: undefined } : given;
  const { output, workers = availableParallelism() } = flags;
  const options = searchOptions(flags);
  checkPoolOptions({ workers });
  // A mistake here would make an error of every line. Only the type of each is still to be seen.
  encodeParameters(flags.method, METHODS[flags.method].parameters, undefined, flags.param);
  const size = await checkFiles(path, flags);
  const file = await openFile(flags);
  const tally = { feasible: 0, none: 0, error: 0 };
  // Loaded here, so that the other commands start sooner.
  const [{ Dispatcher }, { default: progress }] = await Promise.all([
    import("../pool/dispatcher.ts"),
    import("cli-progress"),
  ]);
  const stop = new AbortController();
  const solver = new LineSolver(new Dispatcher(workers), workers, options, stop);
  const source = openInput(path);
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => stop.abort());
  stop.signal.addEventListener("abort", () => source.destroy());

  const showsBar = process.stderr.isTTY && !flags.quiet && (output !== undefined || !process.stdout.isTTY);
  const format =
    size === undefined ? "{tally}  {duration_formatted}" : "{bar} {percentage}%  {tally}  {eta_formatted} left";
  const bar = showsBar
    ? new progress.SingleBar({ format, barsize: 20, clearOnComplete: true, etaBuffer: 1000 })
    : undefined;

  async function* records(): AsyncIterable<Chunk> {
    const all = linesOf(source, path);
    const search = spellSearchFlags(flags);
    const earlier = file && flags.resume ? await checkEarlier(file.path, all, path) : undefined;
    if (earlier) {
      file?.cutTo(earlier.wholeBytes);
      Object.assign(tally, earlier.tally);
      if (earlier.flags !== undefined && earlier.flags !== search)
        complain(`${output}: its results are kept, but were found with ${earlier.flags}; this run has ${search}`);
    }
    bar?.start(size ?? 1, 0, { tally: summary(tally) });
    const lines = file && !earlier ? replacing(file, all) : all;
    const intake = { window: JOBS_AHEAD * workers, isFull: () => solver.isFull, signal: stop.signal };
    let count = 0;
    for await (const { text, kind } of mapStream(lines, (line) => solver.solve(line), intake, true)) {
      // An answer that was cut short is not written, so that a resumed run solves its line in full.
      if (stop.signal.aborted) return;
      yield ++count === 1 && earlier?.flags !== search ? withFlags(text, search) : text;
      tally[kind]++;
      if (bar) bar.update(shareDone(count), { tally: summary(tally) });
    }
  }
  // The reader is ahead by the lines under way.
  const shareDone = (count: number): number => (source.bytesRead ?? 0) * (count / (count + solver.unfinished));

  const target = output || "-";
  let isUnread = false;
  try {
    await (file ? file.append(records()) : writeThrough(target, destinationOf(target), records()));
  } catch (cause) {
    isUnread = isClosedPipe(cause);
    if (!stop.signal.aborted && !isUnread) throw writeFault(target, cause);
  } finally {
    const isInterrupted = stop.signal.aborted;
    process.exitCode = isInterrupted ? EXIT_INTERRUPTED : isUnread ? EXIT_READER_LEFT : statusOf(tally);
    const showedBar = bar?.isActive;
    bar?.stop();
    stop.abort();
    await solver.close();
    if (isInterrupted || (!flags.quiet && !isUnread && (showedBar || tally.error > 0)))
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
