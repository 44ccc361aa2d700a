import { rmSync } from "node:fs";
import { defineConfig } from "tsup";

const LIBRARY = { index: "src/index.ts", network: "src/network/index.ts", generate: "src/generate/index.ts" };

// Not tsup's `clean`: the two builds run at once, and would remove each other's files.
rmSync("dist", { recursive: true, force: true });

// Built in, so that a page needs no import map, and Node starts sooner. Their licences are in NOTICE.
const COMMON = { target: "es2022", noExternal: ["seedrandom", "d3-dsv", "@assemblyscript/loader"] };

export default defineConfig([
  // Entries share their chunks, so there is one kernel and one error class for each module system.
  { ...COMMON, entry: { ...LIBRARY, cli: "src/cli/main.ts" }, format: "esm", minify: true, dts: { entry: LIBRARY } },
  { ...COMMON, entry: LIBRARY, format: "cjs", splitting: true, dts: true },
]);
