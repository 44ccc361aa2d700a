import { extname } from "node:path";
import { type Command, Option } from "commander";
import { writeProblem, WRITERS, WRITTEN_FORMATS, type WrittenFormat } from "../formats/write/index.ts";
import { csvLine } from "../formats/write/labelled.ts";
import type { Labels } from "../problems/labels.ts";
import { checkIsPosed } from "../problems/read-needs.ts";
import { modelOf } from "../problems/read.ts";
import type { AnyType } from "../problems/table.ts";
import { CoverpackError } from "../support/errors.ts";
import { complain } from "./display.ts";
import { type Output, writeOutputs } from "./output.ts";
import { actOnProblem } from "./problem-arguments.ts";
import { type InputFlags, loadProblem, withProblemInput } from "./problem-input.ts";

interface ConvertFlags extends InputFlags {
  readonly to?: WrittenFormat;
  readonly output?: string;
  readonly labels?: string;
}

const EXAMPLES = `
Examples:
  coverpack convert set-cover tests.csv --output tests.lp --labels names.csv
  coverpack convert clique graph.clq --to metis`;

function formatFor({ to, output = "" }: ConvertFlags): WrittenFormat {
  const extension = extname(output).toLowerCase();
  const format = to ?? WRITTEN_FORMATS.find((name) => WRITERS[name].extensions.includes(extension));
  if (format) return format;
  throw new CoverpackError("invalid-option", `--to must name the format to write: ${WRITTEN_FORMATS.join(", ")}`);
}

function* labelTable(labels: Labels): Iterable<string> {
  yield "number,label\n";
  for (let index = 0; index < labels.count; index++) yield csvLine(index + 1, labels.at(index));
}

async function run(type: AnyType | undefined, [path]: string[], flags: ConvertFlags): Promise<void> {
  const format = formatFor(flags);
  const output = flags.output || "-";
  const written = { "--output": output, "--labels": flags.labels };
  const model = modelOf(await loadProblem(type, path, flags, { outputs: written }));
  checkIsPosed(model);
  const outputs: Output[] = [{ path: output, chunks: writeProblem(model, format) }];
  if (flags.labels) outputs.push({ path: flags.labels, chunks: labelTable(model.variables) });
  await writeOutputs(outputs);
  if (format === "mps" && model.sense < 0)
    complain(
      "the objective is negated, so other solvers will report minus the optimum; lp and mps-objsense keep its sign",
    );
  if (!flags.labels && !WRITERS[format].hasLabels && model.variables.first !== 1)
    complain(`${format} numbers the labels from 1; --labels writes a table of which is which`);
}

export function addConvertCommand(program: Command): void {
  const command = withProblemInput(program.command("convert").description("write a problem in another format"))
    .addOption(new Option("--to <format>", "default: by the extension of --output").choices(WRITTEN_FORMATS))
    .option("--output <file>", "write it there, not to standard output")
    .option("--labels <file>", "write there, as CSV, each number and the label that it stands for")
    .addHelpText("after", EXAMPLES);
  actOnProblem(command, run);
}
