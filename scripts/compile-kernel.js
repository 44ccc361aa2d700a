// Compiles one kernel, and embeds it in a module under build/.
// Typed with JSDoc, as a TypeScript loader would spend ten seconds transforming Binaryen.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Compiler, Runtime } from "assemblyscript";
import { main as asc } from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";
import { Transform } from "assemblyscript/transform";
import { checkStack } from "./check-stack.js";
import { asText } from "./kernel-text.js";
import { orderFunctions } from "./order-functions.js";
import { SETTINGS, withSetting } from "./settings.js";

const TWINS = "src/bench/twins";

/**
 * Each module's entry, and its flags for the compiler.
 * @type {Record<string, string[]>}
 */
const MODULES = {
  release: ["assembly/index.ts", "--target", "release"],
  // The same with other settings, for bench:ablate.
  tuned: ["assembly/index.ts", "--target", "release"],
  // With bounds checks, audits of incremental state, and probes for the tests.
  checked: ["test/assembly/index.ts", "--target", "checked"],
  // The two WebAssembly engines of coverpack/bench.
  "simd-loops": ["assembly/bench/index.ts", "--target", "release"],
  "scalar-twins": [`${TWINS}/index.ts`, "--target", "release", "--shrinkLevel", "0", "--disable", "simd"],
};

const keepNames = process.argv.includes("--names");
const changes = process.argv.filter((flag) => flag.startsWith("--set=")).map((flag) => flag.slice("--set=".length));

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

/** @type {(call: number) => boolean} */
function setsZero(call) {
  const { operands } = /** @type {binaryen.CallInfo} */ (binaryen.getExpressionInfo(call));
  const value = /** @type {binaryen.ConstInfo} */ (binaryen.getExpressionInfo(operands[1]));
  return value.id === binaryen.ConstId && (Object.is(value.value, 0) || Object.is(value.value, 0n));
}

// The arena hands out objects that are zero already, so a constructor need not set fields to zero. That saves kilobytes.
const initialiseFields = Compiler.prototype.makeFieldInitializationInConstructor;
/** @type {(this: Compiler, instance: import("assemblyscript").Class, statements?: number[]) => number[]} */
Compiler.prototype.makeFieldInitializationInConstructor = function (instance, statements = []) {
  statements.push(...initialiseFields.call(this, instance, []).filter((call) => !setsZero(call)));
  return statements;
};

/** @type {(args: string[], read: string[]) => Promise<Uint8Array>} */
async function compile(args, read) {
  /** @type {Uint8Array | undefined} */
  let binary;
  const { error } = await asc([...args, "--outFile", "kernel.wasm", ...(keepNames ? ["--debug"] : [])], {
    stderr: process.stderr,
    transforms: [/** @type {Transform} */ (/** @type {unknown} */ (WithoutCollector))],
    readFile(name, folder) {
      if (name === `${TWINS}/portable.ts`) return 'export * from "../../../assembly/bench/portable";';
      const path = join(folder, name);
      read.push(path);
      if (name === SETTINGS) return changes.reduce(withSetting, readFileSync(path, "utf8"));
      return existsSync(path) ? readFileSync(path, "utf8") : null;
    },
    writeFile(_name, contents) {
      if (typeof contents !== "string") binary = contents;
    },
  });
  if (error || !binary) throw error ?? new Error(`${args[0]} compiled to nothing`);
  return binary;
}

/**
 * Lets `pause` suspend the call stack, so that kernels are plain loops and still run in slices.
 * @type {(binary: Uint8Array, isShipped: boolean) => Uint8Array}
 */
function makeResumable(binary, isShipped) {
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
  if (isShipped) checkStack(binaryen, module);
  if (isShipped) orderFunctions(binaryen, module);
  if (!module.validate()) throw new Error("the kernel is not valid WebAssembly");
  const resumable = module.emitBinary();
  module.dispose();
  return resumable;
}

/**
 * Returns the files that the compiler looked for.
 * @type {(target: string) => Promise<string[]>}
 */
export async function compileKernel(target) {
  /** @type {string[]} */
  const read = [];
  const compiled = await compile(MODULES[target], read);
  const binary = target === "scalar-twins" ? compiled : makeResumable(compiled, target === "release");
  const base64 = Buffer.from(binary).toString("base64");
  writeFileSync(`build/${target}.ts`, `export const KERNEL_BASE64: string = "${base64}";\n${asText(binary)}`);
  writeFileSync(`build/${target}.wasm`, binary);
  console.error(`${target} kernel: ${binary.length} bytes`);
  return read;
}
