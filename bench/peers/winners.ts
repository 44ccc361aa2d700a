// Runs the competition winners, given the paths of their binaries. They report only their last answer.

import { spawn, spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { text } from "node:stream/consumers";
import type { Label } from "../../src/index.ts";

/** Root reads a PACE file from standard input, and prints a count and its vertices when it is told to stop. It takes no seed. */
export async function runRoot(binary: string, file: Uint8Array, seconds: number): Promise<Label[]> {
  // Not `spawnSync`, whose timeout closes the output before the answer is written.
  const root = spawn(resolve(binary), { timeout: 1000 * seconds, stdio: ["pipe", "pipe", "ignore"] });
  root.stdin.end(file);
  return ((await text(root.stdout)).match(/\d+/g) ?? []).slice(1).map(Number);
}

/** MQLib's Burer heuristic on a max-cut file. Returns the vertices of one side, counted from 0. */
export function runBurer(binary: string, path: string, seconds: number, seed: number): Label[] {
  const flags = ["-fM", path, "-h", "BURER2002", "-r", String(seconds), "-s", String(seed), "-ps"];
  const { stdout } = spawnSync(resolve(binary), flags, { maxBuffer: 2 ** 28 });
  const sides = /Solution:\s*([-\d\s]*)/.exec(stdout.toString())?.[1].trim().split(/\s+/) ?? [];
  return sides.flatMap((side, vertex) => (side === "1" ? [vertex] : []));
}
