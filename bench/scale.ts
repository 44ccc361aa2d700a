// Size, limits, start-up and memory. See docs/scale.md.

import { largeFiles } from "./scale/files.ts";
import { growth } from "./scale/growth.ts";
import { overruns } from "./scale/overruns.ts";
import { coldStart, memory } from "./scale/process.ts";
import { shapes } from "./scale/shapes.ts";
import { runParts } from "./support/parts.ts";

await runParts(
  "npm run bench:scale --",
  { start: coldStart, files: largeFiles, growth, memory, overruns, shapes },
  "instances whose limits are timed (default: generated ones)",
);
