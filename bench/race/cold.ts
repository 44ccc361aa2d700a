import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { serialize } from "node:v8";
import type { Instance } from "../support/instances.ts";
import { eased, reaches } from "../support/solver.ts";

const SCRIPT = fileURLToPath(new URL("cold-process.js", import.meta.url));

/** From the import to the checked answer, in a new process. The path is that of a warm run, so it has time to end. */
export function coldTimeTo(value: number, { problem, model }: Instance, seed: number, seconds: number): number {
  const folder = mkdtempSync(join(tmpdir(), "coverpack-"));
  try {
    const options = { seed, target: eased(value, model), timeLimitMs: 2000 * seconds };
    writeFileSync(join(folder, "job"), serialize({ problem, options }));
    const printed = execFileSync(process.execPath, [SCRIPT, join(folder, "job")], { encoding: "utf8" });
    const { objective, ms } = JSON.parse(printed) as { objective: number | null; ms: number };
    return objective !== null && reaches(objective, value, model) ? ms : Infinity;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
