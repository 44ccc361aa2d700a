// Bundles the scripts of the workers into strings, under build/.

import { mkdirSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { BARE_LOADER, NO_THREADS, replacing } from "./build-plugins.js";

/** @type {(file: string, name: string, options: import("esbuild").BuildOptions) => Promise<void>} */
async function embed(file, name, options) {
  const { outputFiles } = await build({
    ...options,
    bundle: true,
    format: "iife",
    target: "es2022",
    minify: true,
    write: false,
  });
  writeFileSync(file, `export const ${name}: string = ${JSON.stringify(outputFiles[0].text)};\n`);
}

const SENT_THE_KERNEL = { ...BARE_LOADER, ...NO_THREADS, "src/kernel/embedded.ts": "src/kernel/not-embedded.ts" };

mkdirSync("build", { recursive: true });
await embed("build/worker.ts", "WORKER_SOURCE", {
  entryPoints: ["src/lanes/worker-main.ts"],
  plugins: [replacing(SENT_THE_KERNEL)],
});
await embed("build/pool-worker.ts", "POOL_WORKER_SOURCE", {
  entryPoints: ["src/pool/worker-main.ts"],
  platform: "node",
  plugins: [replacing(SENT_THE_KERNEL)],
});
await embed("build/bench-worker.ts", "BENCH_WORKER_SOURCE", {
  entryPoints: ["src/bench/worker-main.ts"],
  plugins: [replacing(SENT_THE_KERNEL)],
});
