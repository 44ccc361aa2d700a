import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = join(ROOT, "dist/cli.js");

/** Extra certificates take Node a tenth of a second to load, and these processes use no network. */
const environment = (more) => ({ ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...more });

export function node(args, options = {}) {
  return spawnSync(process.execPath, args, { cwd: ROOT, encoding: "utf8", ...options, env: environment(options.env) });
}

export function coverpack(args, options) {
  return node([CLI, ...args], options);
}

/** A folder with these files, removed when the test ends. */
export function scratchFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "coverpack-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

/** A line of `sh`, in which `coverpack` is the command. */
export function shell(line, cwd) {
  const script = `coverpack() { "$NODE" "$CLI" "$@"; }; ${line}`;
  return spawnSync("sh", ["-c", script], {
    cwd,
    encoding: "utf8",
    env: environment({ NODE: process.execPath, CLI }),
  });
}

/** The text of each regular file in a folder, by its name. */
export function filesIn(folder) {
  const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
  return Object.fromEntries(files.map(({ name }) => [name, readFileSync(join(folder, name), "utf8")]));
}

export function recordsIn(text) {
  return text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
}
