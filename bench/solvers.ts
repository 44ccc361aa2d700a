// Races coverpack against other solvers. See docs/benchmarks.md.

import { raceEveryday } from "./solvers/everyday.ts";
import { raceField } from "./solvers/field.ts";
import { readFlags } from "./solvers/flags.ts";
import { lineUp } from "./solvers/lineup.ts";
import { raceToTargets } from "./solvers/targets.ts";

const { folder, flags } = readFlags();
const solvers = await lineUp(flags);
try {
  if (flags.everyday) await raceEveryday(solvers, flags);
  else if (flags.field) await raceField(solvers, flags.field, flags);
  else await raceToTargets(solvers, folder, flags);
} finally {
  for (const solver of solvers) solver.stop?.();
}
