import { type NeedsFlags, withNeedsFlags, withNeedsFrom } from "./needs-flags.ts";
import { type Command, InvalidArgumentError, Option } from "commander";
import { CoverpackError } from "../support/errors.ts";
import { type Column, LAYOUTS } from "../formats/options.ts";
import { type ParseOptions, RULES } from "../formats/parse-options.ts";
import { parseWithFlags } from "../formats/parse.ts";
import { formatNames } from "../formats/registry.ts";
import { headOf } from "../formats/text/encoding.ts";
import type { AnyType, ProblemInput } from "../problems/types.ts";
import { complain } from "./display.ts";
import { needingType } from "./problem-arguments.ts";
import { nameOf, readInput } from "./files.ts";
import { toDefaultWeight } from "./values.ts";

const PASSED_ON = [
  "format",
  "unweighted",
  "defaultWeight",
  "complement",
  "loops",
  "directed",
  "sense",
  "encoding",
  "layout",
  "header",
  "delimiter",
  "decimal",
  "columns",
  "weightColumn",
  "indicator",
  "ignoreColumns",
] as const;

export interface InputFlags extends Pick<ParseOptions, (typeof PASSED_ON)[number]>, NeedsFlags {
  readonly weights?: string;
  readonly weightsSheet?: string;
  readonly sheet?: string;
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

/** The files that flags name as more input. */
export function otherInputs({ weights, elements, groups }: InputFlags): Record<string, string | undefined> {
  return { "--weights": weights, "--elements": elements, "--groups": groups };
}

export function checkStandardInput(...paths: (string | undefined)[]): void {
  if (paths.filter((path) => path === "-").length > 1)
    throw new CoverpackError("invalid-option", "two files cannot both come from standard input");
}

const SHEET_FLAGS = {
  sheet: "--sheet",
  weightsSheet: "--weights-sheet",
  elementsSheet: "--elements-sheet",
  groupsSheet: "--groups-sheet",
};

/** The file's bytes, or a workbook's sheet as the text of a CSV file. */
async function contentsOf(
  path: string,
  flags: InputFlags,
  flag: keyof typeof SHEET_FLAGS,
): Promise<Uint8Array | string> {
  const bytes = await readInput(path);
  const [file, sheet, sheetFlag] = [nameOf(path), flags[flag], SHEET_FLAGS[flag]];
  const options = { file, sheet, sheetFlag, decimal: flags.decimal, onWarning: complain };
  // Loaded here, so that other files are read sooner.
  const table = headOf(bytes, 4) === "PK\x03\x04" && (await import("./workbook/index.ts")).sheetAsCsv(bytes, options);
  if (typeof table === "string") return table;
  if (sheet === undefined) return bytes;
  throw new CoverpackError("invalid-option", `${sheetFlag} is for an .xlsx workbook`, { file });
}

export async function loadProblem(type: AnyType | undefined, path: string, flags: InputFlags): Promise<ProblemInput> {
  checkStandardInput(path, ...Object.values(otherInputs(flags)));
  const options = Object.fromEntries(PASSED_ON.map((name) => [name, flags[name]])) as ParseOptions;
  const weights = flags.weights !== undefined && {
    weights: await contentsOf(flags.weights, flags, "weightsSheet"),
    weightsFile: nameOf(flags.weights),
  };
  const contents = await contentsOf(path, flags, "sheet");
  const asTable = typeof contents === "string" && { delimiter: ",", format: flags.format ?? ("csv" as const) };
  const file = nameOf(path);
  let account: string | undefined;
  const onTable = (told: string): void => void (account = told);
  const problem = needingType(file, () =>
    parseWithFlags(contents, { ...options, ...weights, ...asTable, type, file, onWarning: complain, onTable }),
  );
  if (account && !flags.quiet) complain(`${file}: read as ${account}`);
  return withNeedsFrom(problem, flags, (other, flag) => contentsOf(other, flags, flag));
}
