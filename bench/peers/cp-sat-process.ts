// OR-Tools' CP-SAT with one worker, from the file of the npm package `or-tools-wasm` that the argument names.

import { pathToFileURL } from "node:url";
import { cpSatModel } from "./cp-sat-model.ts";
import { serve } from "./serve.ts";

interface Response {
  readonly status: "UNKNOWN" | "MODEL_INVALID" | "FEASIBLE" | "INFEASIBLE" | "OPTIMAL";
  readonly solution: readonly number[];
  readonly solutionInfo: string;
  /** Seconds by the solver's own clock, which leaves out encoding and decoding. */
  readonly wallTime: number;
}

/** The part that is used here. The package is too large to be a dependency. */
interface Api {
  createModel(model: object): Promise<Uint8Array>;
  solve(
    model: Uint8Array,
    parameters: object,
    callbacks: { onSolution?: (response: Response) => void },
  ): Promise<{ response: Response }>;
}

const { CpSat } = (await import(pathToFileURL(process.argv[2]).href)) as { CpSat: Api };

await serve(async ({ program, seed, seconds, isTraced }, report) => {
  const model = await CpSat.createModel(cpSatModel(program));
  const parameters = {
    numWorkers: 1,
    linearizationLevel: 2,
    absoluteGapLimit: 0,
    maxTimeInSeconds: seconds,
    randomSeed: seed,
  };
  const answer = ({ wallTime, solution }: Response): void =>
    report({ kind: "answer", ms: 1000 * wallTime, state: Uint8Array.from(solution) });
  report({ kind: "start" });
  // The package holds back its callbacks until the solve ends, so they would save nothing from an overrun.
  const { response } = await CpSat.solve(model, parameters, isTraced ? { onSolution: answer } : {});
  const { status, wallTime, solutionInfo } = response;
  if (status === "MODEL_INVALID") console.error(`cp-sat refused a model: ${solutionInfo}`);
  if (status === "OPTIMAL" || status === "FEASIBLE") answer(response);
  report({ kind: "end", ms: 1000 * wallTime, proved: status === "OPTIMAL" });
});
