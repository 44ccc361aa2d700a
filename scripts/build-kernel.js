// Compiles assembly/ and embeds the result in a module under build/.
// Usage: build-kernel.js [release] [checked] [--names]   (--names keeps function names for a profiler)
// Typed with JSDoc, as a TypeScript loader would spend ten seconds transforming Binaryen.

import { mkdirSync, writeFileSync } from "node:fs";
import { Runtime } from "assemblyscript";
import { main as asc } from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";
import { Transform } from "assemblyscript/transform";

const ENTRIES = {
  release: "assembly/index.ts",
  // With bounds checks, audits of incremental state, and probes for the tests.
  checked: "test/assembly/index.ts",
};

const keepNames = process.argv.includes("--names");

/**
 * The compiler takes any custom runtime for a collecting one, and keeps a shadow stack for it. That slows every call,
 * and a solve that is dropped while paused would never pop its frames.
 */
class WithoutCollector extends Transform {
  /** @override */
  afterInitialize() {
    Object.assign(this.program.options, { stackSize: 0, runtime: Runtime.Stub });
    this.program.module.useShadowStack = false;
  }
}

/** @type {(target: string, entry: string) => Promise<Uint8Array>} */
async function compile(target, entry) {
  /** @type {Uint8Array | undefined} */
  let binary;
  const { error } = await asc(
    [entry, "--target", target, "--outFile", "kernel.wasm", ...(keepNames ? ["--debug"] : [])],
    {
      stderr: process.stderr,
      transforms: [/** @type {Transform} */ (/** @type {unknown} */ (WithoutCollector))],
      writeFile(_name, contents) {
        if (typeof contents !== "string") binary = contents;
      },
    },
  );
  if (error || !binary) throw error ?? new Error(`${entry} compiled to nothing`);
  return binary;
}

/**
 * Lets `pause` suspend the call stack, so that kernels are plain loops and still run in slices.
 * @type {(binary: Uint8Array) => Uint8Array}
 */
function makeResumable(binary) {
  const { Features } = binaryen;
  const module = binaryen.readBinary(binary);
  module.setFeatures(
    Features.SIMD128 |
      Features.BulkMemory |
      Features.BulkMemoryOpt |
      Features.MutableGlobals |
      Features.NontrappingFPToInt |
      Features.SignExt,
  );
  binaryen.setDebugInfo(keepNames);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(1);
  binaryen.setTrapsNeverHappen(true);
  binaryen.setPassArgument("asyncify-imports", "host.pause");
  module.runPasses(["asyncify"]);
  // No more inlining: it would pull hot loops into the functions that carry the bookkeeping.
  binaryen.setOneCallerInlineMaxSize(0);
  binaryen.setFlexibleInlineMaxSize(0);
  module.optimize();
  if (!module.validate()) throw new Error("the kernel is not valid WebAssembly");
  const resumable = module.emitBinary();
  module.dispose();
  return resumable;
}

mkdirSync("build", { recursive: true });
for (const [target, entry] of Object.entries(ENTRIES)) {
  if (!process.argv.includes(target)) continue;
  const binary = makeResumable(await compile(target, entry));
  const base64 = Buffer.from(binary).toString("base64");
  writeFileSync(`build/${target}.ts`, `export const KERNEL_BASE64: string = "${base64}";\n`);
  console.error(`${target} kernel: ${binary.length} bytes`);
}
