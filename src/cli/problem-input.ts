import { type Command, InvalidArgumentError, Option } from "commander";
import { type Column, LAYOUTS, type ReadOptions } from "../formats/options.ts";
import { RULES } from "../formats/parse-options.ts";
import { parseWithFlags } from "../formats/parse.ts";
import { formatNames } from "../formats/registry.ts";
import type { AnyType } from "../problems/table.ts";
import type { ProblemInput } from "../problems/types.ts";
import { CoverpackError } from "../support/errors.ts";
import { complain } from "./display.ts";
import { nameOf, readContents } from "./files.ts";
import { type NeedsFlags, withNeedsFlags, withNeedsFrom } from "./needs-flags.ts";
import { checkOutputs, type Paths } from "./output-checks.ts";
import { needingType } from "./problem-arguments.ts";
import { toDefaultWeight } from "./values.ts";

/** Those that are options of `parse` have the same names. */
export interface InputFlags extends Omit<ReadOptions, "weights">, NeedsFlags {
  readonly weights?: string;
  readonly quiet?: boolean;
}

function toColumn(text: string): Column {
  return /^[1-9]\d*$/.test(text) ? Number(text) : text;
}

function toColumns(text: string): Column[] {
  if (text.split(",").length !== 2) throw new InvalidArgumentError("It must be two headings or numbers, as in 2,3.");
  return text.split(",").map(toColumn);
}

function toDelimiter(text: string): string {
  const delimiter = text === "tab" || text === "\\t" ? "\t" : text === "space" ? " " : text;
  if (RULES.delimiter[1](delimiter)) return delimiter;
  throw new InvalidArgumentError(`It must be ${RULES.delimiter[0]}.`);
}

/** Adds the flags that say how to read the problem. */
export function withProblemInput(command: Command): Command {
  command
    .optionsGroup("Input:")
    .addOption(new Option("--format <name>", "the file's format, if its content does not tell").choices(formatNames()))
    .option("--weights <file>", "a second file, of labels and their weights")
    .option("--weights-sheet <name>", "its sheet, if that is a workbook with several")
    .option("--default-weight <weight>", `of a label that is given none, or "error" (default: 1)`, toDefaultWeight)
    .option("--unweighted", "ignore the file's weights")
    .option("--complement", "take the complement of the file's graph")
    .option("--loops", "read a matrix's full diagonal as self-loops")
    .option("--no-loops", "drop self-loops")
    .option("--directed", "for a dominating set: an edge is an arc from its first end")
    .option("--no-directed", "an arc counts both ways")
    .addOption(new Option("--maximize", "a model whose file gives no sense").implies({ sense: "maximize" }))
    .addOption(new Option("--minimize", "likewise").implies({ sense: "minimize" }).conflicts("maximize"))
    .option("--sheet <name>", "of an .xlsx workbook that has several: its name or number")
    .option("--encoding <name>", "if it is not UTF-8, UTF-16 or Windows-1252")
    .optionsGroup("Tables, where their content does not tell:")
    .addOption(new Option("--layout <name>", "how the table holds the problem").choices(LAYOUTS))
    .option("--header", "the first row is headings, or an edge list's counts")
    .option("--no-header", "the first row is data")
    .option("--delimiter <character>", `between cells; also "tab" or "space"`, toDelimiter)
    .addOption(new Option("--decimal <mark>", "of the weights").choices([".", ","]))
    .option("--columns <first,second>", "an edge's ends, or a set and its element", toColumns)
    .option("--weight-column <column>", "a heading or a number; in a file of nodes, an attribute", toColumn)
    .option("--indicator <column>", "says whether its row counts: not where it is 0, false or no", toColumn)
    .option("--ignore-columns <columns>", "those that are no part of the problem, as in 3,notes", (text) =>
      text.split(",").map(toColumn),
    );
  return withNeedsFlags(command).optionsGroup("Options:");
}

/** The command's other files, by what a message calls them. */
interface OtherFiles {
  readonly inputs?: Paths;
  readonly outputs?: Paths;
}

/** Refuses outputs that cannot be written before it reads anything. */
export async function loadProblem(
  type: AnyType | undefined,
  path: string,
  flags: InputFlags,
  others: OtherFiles,
): Promise<ProblemInput> {
  const sideTables = { "--weights": flags.weights, "--elements": flags.elements, "--groups": flags.groups };
  const inputs = { "the input": path, ...others.inputs, ...sideTables };
  if (Object.values(inputs).filter((input) => input === "-").length > 1)
    throw new CoverpackError("invalid-option", "two files cannot both come from standard input");
  checkOutputs(inputs, others.outputs ?? {});
  const weights = flags.weights === undefined ? undefined : await readContents(flags.weights, flags, "weightsSheet");
  const contents = await readContents(path, flags, "sheet");
  const asTable = typeof contents === "string" && { delimiter: ",", format: flags.format ?? "csv" };
  const [file, weightsFile] = [nameOf(path), flags.weights && nameOf(flags.weights)];
  let account: string | undefined;
  const onTable = (told: string): void => void (account = told);
  const problem = needingType(file, () =>
    parseWithFlags(contents, { ...flags, ...asTable, type, file, weights, weightsFile, onWarning: complain, onTable }),
  );
  if (account && !flags.quiet) complain(`${file}: read as ${account}`);
  return withNeedsFrom(problem, flags);
}
