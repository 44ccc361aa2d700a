import type { Command } from "commander";
import { readSolution } from "../formats/solution.ts";
import { jsonOf } from "../formats/write/labelled.ts";
import { modelOf } from "../problems/read.ts";
import type { AnyType } from "../problems/table.ts";
import { MOST_VIOLATIONS } from "../support/limits.ts";
import { verify } from "../verify.ts";
import { complain, formatNumber } from "./display.ts";
import { EXIT_FEASIBLE, EXIT_NOT_FEASIBLE } from "./exit.ts";
import { nameOf, readInput } from "./files.ts";
import { print } from "./output.ts";
import { actOnProblem } from "./problem-arguments.ts";
import { type InputFlags, loadProblem, withProblemInput } from "./problem-input.ts";

/** A claimed objective may differ by this share, as another program may add in another order. */
const CLAIM_TOLERANCE = 1e-9;

const EXAMPLE = `
Example:
  coverpack solve clique graph.clq --output answer.json
  coverpack verify clique graph.clq answer.json

Exit status: 0 if it is feasible and any objective it claims is right, 1 if not,
2 for bad input or usage.`;

async function run(
  type: AnyType | undefined,
  [path, solutionPath]: string[],
  flags: InputFlags & { json?: boolean },
): Promise<void> {
  const problem = await loadProblem(type, path, flags, { inputs: { "the solution": solutionPath } });
  const solution = readSolution(await readInput(solutionPath), nameOf(solutionPath), modelOf(problem));
  const verdict = verify(problem, solution, { maxViolations: MOST_VIOLATIONS });
  const { feasible, objective, violations } = verdict;
  const claim = solution.objective ?? objective;
  const claimHolds = Math.abs(claim - objective) <= CLAIM_TOLERANCE * Math.abs(objective);

  const heading = `${feasible ? "feasible" : "not feasible"}, objective ${formatNumber(objective)}`;
  const lines = flags.json ? [jsonOf(verdict)] : [heading, ...violations.map(({ message }) => `  ${message}`)];
  await print(`${lines.join("\n")}\n`);
  if (!claimHolds) complain(`${nameOf(solutionPath)} claims an objective of ${claim}, but it is ${objective}`);
  process.exitCode = feasible && claimHolds ? EXIT_FEASIBLE : EXIT_NOT_FEASIBLE;
}

export function addVerifyCommand(program: Command): void {
  const command = withProblemInput(program.command("verify").description("check an answer, and name what it breaks"))
    .option("--json", "print the verdict as JSON")
    .addHelpText("after", EXAMPLE);
  actOnProblem(command, run, {
    solution: "JSON, CSV or PACE as solve writes them, or a JSON array of labels; - for standard input",
  });
}
