import { rmSync } from "node:fs";
import { resolve } from "node:path";
import type { Plugin } from "esbuild";
import { defineConfig } from "tsup";

const ANYWHERE = { index: "src/index.ts", network: "src/network/index.ts", generate: "src/generate/index.ts" };
const LIBRARY = { ...ANYWHERE, pool: "src/pool/index.ts", queue: "src/queue/index.ts" };
const { index, ...OTHERS } = LIBRARY;
const SCRIPTS = { cli: "src/cli/main.ts", "pool-worker": "src/pool/worker-main.ts" };

// Built in, so that a page needs no import map, and Node starts sooner. Their licences are in NOTICE.
const COMMON = { target: "es2022", noExternal: ["seedrandom", "d3-dsv", "saxen", "@assemblyscript/loader"] };

const kernelForPages: Plugin = {
  name: "kernel-for-pages",
  setup(build) {
    build.onResolve({ filter: /\/embedded\.ts$/ }, () => ({ path: resolve("src/kernel/embedded-for-pages.ts") }));
    build.onResolve({ filter: /^@assemblyscript\/loader$/ }, () => ({ path: resolve("src/kernel/bare-loader.ts") }));
  },
};

const BROWSER = {
  ...COMMON,
  platform: "browser" as const,
  outDir: "dist/browser",
  minify: true,
  esbuildPlugins: [kernelForPages],
};

// Not tsup's `clean`: the builds run at once, and would remove each other's files.
rmSync("dist", { recursive: true, force: true });

export default defineConfig([
  // The core is one file, as Node takes about a millisecond for each. The other entries share their chunks.
  { ...COMMON, entry: { index }, format: "esm", minify: true, dts: { entry: LIBRARY } },
  { ...COMMON, entry: { ...OTHERS, ...SCRIPTS }, format: "esm", minify: true },
  // With `treeshake`, Rollup writes the CommonJS. Sucrase, which otherwise would, breaks a `yield` after `??`.
  { ...COMMON, entry: LIBRARY, format: "cjs", splitting: true, treeshake: true, dts: true },
  { ...BROWSER, entry: { ...ANYWHERE, pool: "src/pool/browser.ts", solve: "src/solve-only.ts" }, format: "esm" },
  { ...BROWSER, entry: { coverpack: "src/global.ts" }, format: "iife", globalName: "coverpack" },
]);
