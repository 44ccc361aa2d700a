// The flags that add a budget, demands and limits to the problem in a file.

import { type Command, InvalidArgumentError } from "commander";
import type { ReadOptions } from "../formats/options.ts";
import { elementFields } from "../formats/side/elements.ts";
import { groupConstraints } from "../formats/side/groups.ts";
import { textOf } from "../formats/text/encoding.ts";
import type { Constraint } from "../problems/forms.ts";
import { coveredOf, type Model } from "../problems/model.ts";
import { modelOf } from "../problems/read.ts";
import { definitionOf } from "../problems/table.ts";
import type { ProblemInput } from "../problems/types.ts";
import { CoverpackError, inFile } from "../support/errors.ts";
import type { Fields } from "../support/guards.ts";
import { complain } from "./display.ts";
import { type ContentsFlags, nameOf, readContents } from "./files.ts";
import { toBound, toLimit } from "./values.ts";

export interface NeedsFlags extends ContentsFlags {
  readonly budget?: number;
  readonly atMost?: number;
  readonly coverage?: number;
  readonly demand?: number;
  readonly elements?: string;
  readonly groups?: string;
}

function toShare(text: string): number {
  const share = text.endsWith("%") ? Number((toLimit(text.slice(0, -1)) / 100).toPrecision(15)) : toLimit(text);
  if (share > 1) throw new InvalidArgumentError("It must be a share from 0 to 1, or a percentage such as 95%.");
  return share;
}

export function withNeedsFlags(command: Command): Command {
  return command
    .optionsGroup("Budgets, demands and limits:")
    .option("--budget <weight>", "the most that the picks may weigh together", toBound)
    .option("--at-most <count>", "the most picks", toBound)
    .option("--coverage <share>", "for a cover: how much of the value to cover, as 0.95 or 95%", toShare)
    .option("--demand <count>", "how many picks must hold each element", toLimit)
    .option("--elements <file>", "a table of elements, with the headings demand, value, penalty or capacity")
    .option("--elements-sheet <name>", "its sheet, if that is a workbook with several")
    .option("--groups <file>", "a table of labels, their group and the most picks from it")
    .option("--groups-sheet <name>", "its sheet, likewise");
}

/** Each variable with its weight. */
function weightTerms({ variables, weights }: Model): Map<string | number, number> {
  return new Map(variables.all().map((label, index) => [label, weights[index]]));
}

export async function withNeedsFrom(given: ProblemInput, flags: NeedsFlags): Promise<ProblemInput> {
  const { budget, atMost, coverage, demand, elements, groups, encoding, decimal } = flags;
  const isBudgeted = given.type === "max-coverage";
  if ([budget, atMost, coverage, demand, elements, groups].every((flag) => flag === undefined)) {
    if (!isBudgeted || "budget" in given) return given;
    throw new CoverpackError("invalid-option", "max-coverage needs --budget or --at-most");
  }
  for (const [flag, field, value] of [
    ["--demand", "demands", demand],
    ["--coverage", "coverage", coverage],
  ] as const)
    if (value !== undefined && !definitionOf(given.type).needs?.includes(field))
      throw new CoverpackError("invalid-option", `${given.type} takes no ${flag}`);
  let problem: Fields = {
    ...given,
    ...(coverage !== undefined && { coverage }),
    ...(demand !== undefined && { demands: demand }),
  };
  // A table or a budget needs the labels of the problem as it is so far.
  const base = coverage === undefined && demand === undefined ? given : problem;
  const optionsFor = (path: string): ReadOptions => ({ file: nameOf(path), encoding, decimal, onWarning: complain });
  const tableAt = async (path: string, flag: "elementsSheet" | "groupsSheet"): Promise<string> =>
    textOf(await readContents(path, flags, flag), optionsFor(path));

  if (elements !== undefined) {
    const fields = elementFields(await tableAt(elements, "elementsSheet"), modelOf(base), optionsFor(elements));
    const labels = (fields.elements as (string | number)[] | undefined) ?? coveredOf(modelOf(base)).all();
    // The flag is for the elements to which the table gives no demand.
    if (demand !== undefined && fields.demands instanceof Map)
      fields.demands = new Map([...labels.map((label) => [label, demand] as const), ...fields.demands]);
    problem = { ...problem, ...fields };
    inFile({ file: nameOf(elements) }, () => modelOf(problem));
  }

  const constraints: Constraint[] = [
    ...(groups === undefined
      ? []
      : groupConstraints(await tableAt(groups, "groupsSheet"), modelOf(base), optionsFor(groups))),
    ...(atMost === undefined ? [] : [{ atMost, name: "at-most" }]),
    ...(budget === undefined || isBudgeted
      ? []
      : [{ terms: weightTerms(modelOf(base)), atMost: budget, name: "budget" }]),
  ];
  if (constraints.length > 0)
    problem = { ...problem, constraints: [...((problem.constraints ?? []) as Constraint[]), ...constraints] };
  // With only a number of sets to keep to, the budget is no limit.
  if (isBudgeted && (budget !== undefined || (atMost !== undefined && problem.budget === undefined)))
    problem = { ...problem, budget: budget ?? Infinity };
  return problem as unknown as ProblemInput;
}
