// Races coverpack against other solvers. See docs/benchmarks.md.

import { race } from "./race/index.ts";
import { raceEveryday } from "./solvers/everyday.ts";
import { readFlags } from "./solvers/flags.ts";
import { lineUp } from "./solvers/lineup.ts";

const { folder, flags } = readFlags();
const solvers = await lineUp(flags);
try {
  if (flags.everyday) await raceEveryday(solvers, flags);
  else await race(solvers, folder, flags);
} finally {
  for (const solver of solvers) solver.stop?.();
}
