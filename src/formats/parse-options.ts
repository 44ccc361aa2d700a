import type { ProblemType } from "../problems/forms.ts";
import { type AnyType, PROBLEM_TYPES } from "../problems/table.ts";
import { DEFAULT_WEIGHT } from "../problems/weights.ts";
import { checkChoice, checkOptions, isCount } from "../support/guards.ts";
import { checkOption, FUNCTION, type Rule } from "../support/rules.ts";
import { isFileContents, LAYOUTS, type ReadOptions } from "./options.ts";
import { type Format, formatNames } from "./registry.ts";

export interface ParseOptions<T extends AnyType = ProblemType> extends Omit<ReadOptions<T>, "onTable" | "isTrial"> {
  /** Default: told from the content, as are `encoding` and the options for tables. */
  readonly format?: Format | undefined;
}

const isColumn = (value: unknown): boolean => typeof value === "string" || (isCount(value) && value > 0);
const STRING: Rule = ["a string", (value) => typeof value === "string"];
const BOOLEAN: Rule = ["a boolean", (value) => typeof value === "boolean"];

export const RULES: Readonly<Record<keyof ParseOptions, Rule>> = {
  type: STRING,
  format: STRING,
  file: STRING,
  unweighted: BOOLEAN,
  complement: BOOLEAN,
  loops: BOOLEAN,
  directed: BOOLEAN,
  sense: [`"minimize" or "maximize"`, (value) => value === "minimize" || value === "maximize"],
  weights: ["a file's text or bytes", isFileContents],
  weightsFile: STRING,
  defaultWeight: DEFAULT_WEIGHT,
  encoding: STRING,
  layout: STRING,
  header: BOOLEAN,
  delimiter: ["one character, not a quote", (value) => typeof value === "string" && /^[^"\r\n]$/.test(value)],
  decimal: [`"." or ","`, (value) => value === "." || value === ","],
  columns: ["two headings or numbers", (value) => Array.isArray(value) && value.length === 2 && value.every(isColumn)],
  weightColumn: ["a heading, or a number from 1", isColumn],
  indicator: ["a heading, or a number from 1", isColumn],
  ignoreColumns: ["a list of headings or numbers", (value) => Array.isArray(value) && value.every(isColumn)],
  onWarning: FUNCTION,
};

export function checkParseOptions(given: unknown): void {
  const options = checkOptions(given, Object.keys(RULES));
  for (const [name, rule] of Object.entries(RULES)) checkOption(name, options[name], rule);
  if (options.type !== undefined) checkChoice(options.type, PROBLEM_TYPES, "problem type", "invalid-option");
  if (options.format !== undefined) checkChoice(options.format, formatNames(), "format", "invalid-option");
  if (options.layout !== undefined) checkChoice(options.layout, LAYOUTS, "layout", "invalid-option");
}
