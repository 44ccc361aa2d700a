// A copy of project/ outside the repository, with the hosts and the packed package installed, and ways to run them.

import { execFile, spawn } from "node:child_process";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, onTestFinished } from "vitest";
import { freePort } from "../../bench/support/port.ts";
import { ROOT } from "../support/command.ts";

const LONGEST_MS = 300_000;

export const FOLDER = mkdtempSync(join(tmpdir(), "coverpack-hosts-"));
export const installed = (path) => join(FOLDER, "node_modules", path);

/** The first lacks `AbortSignal.any` and `getBuiltinModule`. Wrangler needs the second. */
const NODES = ["20.1", "22"];
const homeOfNode = (version) => join(FOLDER, `.node-${version}`);
export const [OLD_NODE, NEW_NODE] = NODES.map((version) => join(homeOfNode(version), "bin/node"));

const env = {
  ...process.env,
  // Vitest sets these for itself.
  NODE_ENV: undefined,
  NODE_PATH: undefined,
  // No host reports home, looks for an update, or writes outside the folder.
  DO_NOT_TRACK: "1",
  BUN_RUNTIME_TRANSPILER_CACHE_PATH: "0",
  DENO_NO_UPDATE_CHECK: "1",
  DENO_DIR: join(FOLDER, ".deno"),
  NEXT_TELEMETRY_DISABLED: "1",
  NEXT_IGNORE_INCORRECT_LOCKFILE: "1",
  WRANGLER_SEND_METRICS: "false",
  WRANGLER_SEND_ERROR_REPORTS: "false",
  WRANGLER_HIDE_BANNER: "true",
  XDG_CONFIG_HOME: join(FOLDER, ".config"),
};

/** Rejects unless the command succeeds. */
export async function run(command, args, cwd = FOLDER) {
  return promisify(execFile)(command, args, { cwd, env, timeout: LONGEST_MS }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
}

export async function install() {
  cpSync(join(ROOT, "test/hosts/project"), FOLDER, { recursive: true });
  const { stdout } = await run("npm", ["pack", "--silent", "--pack-destination", FOLDER], ROOT);
  const tarball = `./${stdout.trim().split("\n").at(-1)}`;
  // The binaries come in packages of their own, and need no script.
  const flags = ["--no-save", "--ignore-scripts", "--no-audit", "--no-fund", "--prefer-offline"];
  await run("npm", ["install", ...flags, tarball]);
  const create = ["create", "--quiet", "--yes", "--override-channels", "--channel", "conda-forge"];
  for (const version of NODES)
    await run("micromamba", [...create, "--prefix", homeOfNode(version), `nodejs=${version}`]);
}

export function remove() {
  rmSync(FOLDER, { recursive: true });
}

/** Starts a server on loopback for the rest of the test. Returns how to get its JSON. */
export async function serve(command, argsFor) {
  const port = await freePort();
  const server = spawn(command, argsFor(port), { cwd: FOLDER, env, stdio: ["ignore", "ignore", "pipe"] });
  onTestFinished(() => void server.kill("SIGKILL"));
  let complaints = "";
  server.stderr.on("data", (text) => (complaints += text));
  const request = (path, options) => fetch(`http://127.0.0.1:${port}${path}`, options);
  const state = () =>
    request("/ready").then(
      () => "listening",
      () => complaints,
    );
  await expect.poll(state, { timeout: 60_000 }).toBe("listening");
  return async (path) => {
    const response = await request(path, { signal: AbortSignal.timeout(60_000) });
    if (!response.ok) throw new Error(`${path} gave ${response.status}: ${complaints}`);
    return response.json();
  };
}
