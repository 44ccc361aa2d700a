// Bundles the scripts of the workers into strings, under build/.

import { mkdirSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { minify } from "terser";
import { BARE_LOADER, NO_THREADS, replacing } from "./build-plugins.js";
import { TERSER_OPTIONS } from "./terser-options.js";

/** @type {(file: string, name: string, options: import("esbuild").BuildOptions, isDownloaded?: boolean) => Promise<void>} */
async function embed(file, name, options, isDownloaded = false) {
  const { outputFiles } = await build({
    ...options,
    bundle: true,
    format: "iife",
    target: "es2022",
    minify: true,
    write: false,
  });
  const { text } = outputFiles[0];
  const { code } = isDownloaded ? await minify(text, TERSER_OPTIONS) : { code: text };
  writeFileSync(file, `export const ${name}: string = ${JSON.stringify(code)};\n`);
}

const SENT_THE_KERNEL = { ...BARE_LOADER, ...NO_THREADS, "src/kernel/embedded.ts": "src/kernel/not-embedded.ts" };

mkdirSync("build", { recursive: true });
await embed(
  "build/worker.ts",
  "WORKER_SOURCE",
  {
    entryPoints: ["src/lanes/worker-main.ts"],
    plugins: [replacing(SENT_THE_KERNEL)],
  },
  true,
);
await embed("build/pool-worker.ts", "POOL_WORKER_SOURCE", {
  entryPoints: ["src/pool/worker-main.ts"],
  platform: "node",
  plugins: [replacing(SENT_THE_KERNEL)],
});
await embed("build/bench-worker.ts", "BENCH_WORKER_SOURCE", {
  entryPoints: ["src/bench/worker-main.ts"],
  plugins: [replacing(SENT_THE_KERNEL)],
});
