import { copyFileSync, mkdirSync, rmSync } from "node:fs";
import { defineConfig } from "tsup";
import { BARE_LOADER, NO_THREADS, replacing, shadowing } from "./scripts/build-plugins.js";
import { TERSER_OPTIONS } from "./scripts/terser-options.js";

const ANYWHERE = { index: "src/index.ts", network: "src/network/index.ts", generate: "src/generate/index.ts" };
const LIBRARY = { ...ANYWHERE, pool: "src/pool/index.ts", queue: "src/queue/index.ts", bench: "src/bench/index.ts" };
const { index, ...OTHERS } = LIBRARY;
const SCRIPTS = { cli: "src/cli/main.ts" };

// Built in, so that a page needs no import map, and Node starts sooner. Their licences are in NOTICE.
const COMMON = { target: "es2022", noExternal: ["seedrandom", "d3-dsv", "@assemblyscript/loader"] };

const NODE = {
  ...COMMON,
  // The loader makes a TextDecoder as it is imported, and jsdom has none. It does without one that cannot decode.
  esbuildPlugins: [shadowing(/@assemblyscript.loader.index\.js$/, "const { TextDecoder = class {} } = globalThis;")],
};

const BROWSER = {
  ...COMMON,
  platform: "browser" as const,
  outDir: "dist/browser",
  minify: true,
  esbuildPlugins: [replacing({ ...BARE_LOADER, "src/kernel/embedded.ts": "src/kernel/embedded-for-pages.ts" })],
};

const TERSER = { minify: "terser", minifySyntax: true, terserOptions: TERSER_OPTIONS } as const;

const EDGE = {
  ...BROWSER,
  outDir: "dist/edge",
  external: ["./kernel.wasm?module"],
  esbuildPlugins: [
    replacing({
      ...BARE_LOADER,
      ...NO_THREADS,
      "src/kernel/compile.ts": "src/edge/compile.ts",
      "src/solving/turns.ts": "src/edge/turns.ts",
      "src/support/event-loop.ts": "src/edge/event-loop.ts",
    }),
    // Next.js refuses to build with a `new Function`, though this one is never called.
    shadowing(/d3-dsv\.mjs$/, "const Function = undefined;"),
  ],
};

// Not tsup's `clean`: the builds run at once, and would remove each other's files.
rmSync("dist", { recursive: true, force: true });
mkdirSync(EDGE.outDir, { recursive: true });
copyFileSync("build/release.wasm", `${EDGE.outDir}/kernel.wasm`);

export default defineConfig([
  // The core is one file, as Node takes about a millisecond for each. The other entries share their chunks.
  { ...NODE, entry: { index }, format: "esm", minify: true, dts: { entry: LIBRARY } },
  { ...NODE, entry: { ...OTHERS, ...SCRIPTS }, format: "esm", minify: true },
  // With `treeshake`, Rollup writes the CommonJS. Sucrase, which otherwise would, breaks a `yield` after `??`.
  { ...NODE, entry: LIBRARY, format: "cjs", splitting: true, treeshake: true, dts: true },
  { ...BROWSER, entry: { ...ANYWHERE, pool: "src/pool/browser.ts", solve: "src/solve-only.ts" }, format: "esm" },
  // Apart from those, as sharing with it would cut their chunks smaller, which compress worse.
  { ...BROWSER, entry: { bench: "src/bench/browser.ts" }, format: "esm", splitting: false },
  { ...BROWSER, ...TERSER, entry: { coverpack: "src/global.ts" }, format: "iife", globalName: "coverpack" },
  { ...EDGE, entry: { ...ANYWHERE, pool: "src/edge/pool.ts" }, format: "esm" },
]);
