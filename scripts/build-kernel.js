// Builds the kernels whose sources have changed since they were last built.
// Usage: build-kernel.js MODULE... [--names] [--set=GROUP.NAME=VALUE]...   (--names keeps function names for a profiler)

import { fork } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { relative } from "node:path";
import { hashOf } from "./hash-files.js";

const targets = process.argv.slice(2).filter((argument) => !argument.startsWith("--"));
const flags = process.argv.filter((argument) => /^--(names|set=)/.test(argument));

/** What every kernel depends on, beside the files that the compiler reads for it. */
const TOOLS = [
  "asconfig.json",
  "node_modules/assemblyscript/package.json",
  ...readdirSync("scripts").map((name) => `scripts/${name}`),
];

/** @type {(target: string) => boolean} */
function isStale(target) {
  if (!["json", "ts", "wasm"].every((extension) => existsSync(`build/${target}.${extension}`))) return true;
  const { files, hash } = /** @type {{ files: string[], hash: string }} */ (
    /** @type {unknown} */ (JSON.parse(readFileSync(`build/${target}.json`, "utf8")))
  );
  return hashOf([...TOOLS, ...files], flags) !== hash;
}

/** @type {(target: string) => Promise<void>} */
async function build(target) {
  rmSync(`build/${target}.json`, { force: true });
  // The compiler takes seconds to load, so that waits until it is needed.
  const { compileKernel } = await import("./compile-kernel.js");
  const files = (await compileKernel(target)).map((file) => relative(".", file));
  writeFileSync(`build/${target}.json`, JSON.stringify({ files, hash: hashOf([...TOOLS, ...files], flags) }));
}

mkdirSync("build", { recursive: true });
const stale = targets.filter(isStale);
// The first module is built here, and the others meanwhile in a second process.
if (stale.length > 1 && !process.argv.includes("--helper"))
  fork(process.argv[1], [...stale.splice(1), ...flags, "--helper"]).on(
    "exit",
    (code) => code === 0 || (process.exitCode = 1),
  );
for (const target of stale) await build(target);
