import { rmSync } from "node:fs";
import { defineConfig } from "tsup";

const LIBRARY = { index: "src/index.ts" };

// Not tsup's `clean`: the two builds run at once, and would remove each other's files.
rmSync("dist", { recursive: true, force: true });

export default defineConfig([
  // The command shares its chunks with the library, so the package holds the kernel once for each module system.
  { entry: { ...LIBRARY, cli: "src/cli/main.ts" }, format: "esm", dts: { entry: LIBRARY }, target: "es2022" },
  { entry: LIBRARY, format: "cjs", dts: true, target: "es2022" },
]);
