import { rmSync } from "node:fs";
import { defineConfig } from "tsup";

const LIBRARY = { index: "src/index.ts", network: "src/network/index.ts", generate: "src/generate/index.ts" };

// Not tsup's `clean`: the two builds run at once, and would remove each other's files.
rmSync("dist", { recursive: true, force: true });

export default defineConfig([
  // Entries share their chunks, so there is one kernel and one error class for each module system.
  { entry: { ...LIBRARY, cli: "src/cli/main.ts" }, format: "esm", dts: { entry: LIBRARY }, target: "es2022" },
  { entry: LIBRARY, format: "cjs", splitting: true, dts: true, target: "es2022" },
]);
