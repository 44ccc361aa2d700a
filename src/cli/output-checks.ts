// Refuses, before any work, an output that would destroy another file of the command or could not be written.

import { accessSync, constants, fstatSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { CoverpackError } from "../support/errors.ts";
import { type Destination, destinationOf, STANDARD_OUTPUT } from "./destination.ts";
import { writeFault } from "./files.ts";

/** Paths, by what a message calls them. */
export type Paths = Readonly<Record<string, string | undefined>>;
type Writing = "replaced" | "in place";

interface Use {
  readonly name: string;
  /** Only a regular file has one: a terminal or /dev/null may well serve twice. */
  readonly identity: string | undefined;
  readonly isDescriptor?: boolean;
}

const STANDARD_INPUT = 0;
const STICKY = 0o1000;
const IGNORES_CASE = process.platform === "win32" || process.platform === "darwin";

/** The same for every link to a file. */
export function identityOf(file: string | number): string | undefined {
  try {
    const stats = typeof file === "number" ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true });
    // Some network drives give every file the number 0.
    return stats.isFile() && stats.ino !== 0n ? `${stats.dev}-${stats.ino}` : undefined;
  } catch {
    // Reading or writing it will name the fault.
    return undefined;
  }
}

function checkWritable(path: string, destination: Destination, writing: Writing): void {
  if (destination.kind === "descriptor") return;
  if (destination.stats) accessSync(path, constants.W_OK);
  if (destination.kind === "device" || (destination.stats && writing === "in place")) return;
  const folder = dirname(destination.target);
  accessSync(folder, constants.W_OK);
  const { mode, uid } = statSync(folder);
  if (destination.stats && mode & STICKY && ![0, uid, destination.stats.uid].includes(process.geteuid?.() ?? 0))
    throw new Error("in this directory, only its owner may replace it");
}

function inputUse(role: string, path: string): Use {
  if (path === "-") return { name: "standard input", identity: identityOf(STANDARD_INPUT) };
  return { name: `${role} ${path}`, identity: identityOf(path) };
}

function outputUse(role: string, path: string, writing: Writing): Use {
  const name = path === "-" ? "standard output" : `${role} ${path}`;
  try {
    const destination = destinationOf(path);
    checkWritable(path, destination, writing);
    if (destination.kind === "descriptor") return { name, identity: identityOf(destination.fd), isDescriptor: true };
    if (destination.kind === "device") return { name, identity: undefined };
    const { target } = destination;
    return { name, identity: identityOf(target) ?? (IGNORES_CASE ? target.toLowerCase() : target) };
  } catch (cause) {
    throw writeFault(path, cause);
  }
}

function given(paths: Paths): [role: string, path: string][] {
  return Object.entries(paths).flatMap(([role, path]) => (path ? [[role, path]] : []));
}

function checkApart(output: Use, others: readonly Use[]): void {
  // Writes to open descriptors follow one another.
  const other = others.find((use) => use.identity === output.identity && !(use.isDescriptor && output.isDescriptor));
  if (other && output.identity !== undefined)
    throw new CoverpackError("invalid-option", `${output.name} would overwrite ${other.name}: they are the same file`);
}

/** Standard output is checked against the inputs, whether or not it is among the outputs. */
export function checkOutputs(inputs: Paths, outputs: Paths, writing: Writing = "replaced"): void {
  const uses = given(inputs).map(([role, path]) => inputUse(role, path));
  checkApart({ name: "standard output", identity: identityOf(STANDARD_OUTPUT) }, uses);
  for (const [role, path] of given(outputs)) {
    const use = outputUse(role, path, writing);
    checkApart(use, uses);
    uses.push(use);
  }
}
