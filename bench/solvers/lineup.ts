import { cpSat, highs } from "../peers/general.ts";
import { chils, numvc, nusc, shortFirst } from "../peers/native.ts";
import { mqlib, root } from "../peers/winners.ts";
import { generatedEntries } from "../support/generated.ts";
import { instanceOf } from "../support/instances.ts";
import { coverpack, type Solver } from "../support/solver.ts";
import type { Flags } from "./flags.ts";

export const OURS = "coverpack";

export function isGeneral({ name }: { readonly name: string }): boolean {
  return ["highs", "cp-sat"].includes(name);
}

/** The solvers that the flags ask for. Coverpack comes first, warmed up; the general solvers warm up as they start. */
export async function lineUp(flags: Flags): Promise<Solver[]> {
  const ours = coverpack();
  const available = [
    ours,
    flags.numvc && numvc(flags.numvc),
    flags.chils && shortFirst(chils(flags.chils)),
    flags.nusc && shortFirst(nusc(flags.nusc)),
    flags.root && root(flags.root),
    flags.mqlib && shortFirst(mqlib(flags.mqlib)),
    flags.highs && highs(),
    flags.cpSat && cpSat(flags.cpSat),
  ].filter((solver) => typeof solver === "object");
  const names = available.map(({ name }) => name);
  const missing = flags.solvers?.find((name) => !names.includes(name));
  if (missing !== undefined) throw new Error(`${missing} is not among the solvers given: ${names.join(", ")}`);

  const solvers = available.filter(({ name }) => flags.solvers?.includes(name) ?? true);
  if (solvers.includes(ours)) {
    for (const entry of generatedEntries())
      await ours.run(instanceOf(entry.load()), { seed: 1, seconds: 0.3, best: undefined });
  }
  return solvers;
}
