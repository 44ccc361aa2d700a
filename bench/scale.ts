// Size, limits, start-up and memory. See docs/scale.md.

import { Command, Option } from "commander";
import { largeFiles } from "./scale/files.ts";
import { overruns } from "./scale/overruns.ts";
import { coldStart, memory } from "./scale/process.ts";

const PARTS: Readonly<Record<string, (folder: string | undefined) => void | Promise<void>>> = {
  start: coldStart,
  files: largeFiles,
  memory,
  overruns,
};

const program = new Command("npm run bench:scale --")
  .argument("[folder]", "instances whose limits are timed (default: generated ones)")
  .addOption(new Option("--only <part>", "one part").choices(Object.keys(PARTS)))
  .parse();
const { only } = program.opts<{ only?: string }>();

for (const [name, part] of Object.entries(PARTS)) {
  if (only && only !== name) continue;
  console.log(`\n## ${name}\n`);
  await part(program.args[0]);
}
