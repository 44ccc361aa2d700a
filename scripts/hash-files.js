// Tells whether what a build was made from has changed.

import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";

/** @type {(files: string[], flags?: string[]) => string} */
export function hashOf(files, flags = []) {
  const hash = createHash("sha256").update(flags.join());
  for (const file of files) hash.update(`\0${file}\0`).update(existsSync(file) ? readFileSync(file) : "missing");
  return hash.digest("hex");
}
