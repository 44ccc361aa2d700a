// Bundles the script of a lane's worker into a string, in build/worker.ts.

import { mkdirSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";

const { outputFiles } = buildSync({
  entryPoints: ["src/lanes/worker-main.ts"],
  bundle: true,
  alias: { "@assemblyscript/loader": "./src/kernel/bare-loader.ts" },
  format: "iife",
  target: "es2022",
  minify: true,
  write: false,
});
mkdirSync("build", { recursive: true });
writeFileSync("build/worker.ts", `export const WORKER_SOURCE: string = ${JSON.stringify(outputFiles[0].text)};\n`);
