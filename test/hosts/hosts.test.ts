// The packed package in each host that the README lists: npm run test:hosts.
// It needs Linux on x64, the npm registry, and micromamba, which gets two other releases of Node from conda-forge.

import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { scratchFolder } from "../support/command.ts";
import { FOLDER, install, installed, NEW_NODE, OLD_NODE, remove, run, serve } from "./project.ts";

vi.setConfig({ testTimeout: 300_000 });

const NODE = process.execPath;
let expected;

async function printedBy(command, args, cwd) {
  const { stdout, stderr } = await run(command, args, cwd);
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

beforeAll(async () => {
  await install();
  expected = await printedBy(NODE, ["print.mjs"]);
  writeFileSync(join(FOLDER, "expected.json"), JSON.stringify(expected));
}, 900_000);

afterAll(remove, 60_000);

test("Node's answers, which the others must match, are right", () => {
  const { solve } = expected.core;
  expect(solve).toMatchObject({ status: "feasible", stoppedBy: "work-limit" });
  expect(expected).toMatchObject({
    core: {
      solveSync: solve,
      abort: "abort",
      timeLimit: ["time-limit", "time-limit"],
      verify: true,
      table: ["é"],
      error: "invalid-problem",
    },
    pool: {
      solve,
      progress: solve.objective,
      many: [[1], "invalid-problem", "invalid-problem", ["all"]],
      abort: "abort",
      abortAtWork: "abort",
      timeLimit: "time-limit",
    },
    network: [1, 1, 0],
  });
  expect(expected.core.enumerate.map(String).sort()).toEqual(["zoë,d", "zoë,🙂", "東京,d"]);
});

test.each([
  ["Node 20.1", OLD_NODE, ["print.mjs"]],
  ["Node 20.1, as CommonJS", OLD_NODE, ["print.cjs"]],
  ["Node 22", NEW_NODE, ["print.mjs"]],
  ["Bun", installed("@oven/bun-linux-x64/bin/bun"), ["--no-install", "print.mjs"]],
  [
    "Deno",
    installed("@deno/linux-x64-glibc/deno"),
    ["run", "--cached-only", "--no-lock", "--allow-read=.", "print.mjs"],
  ],
])("%s", async (_, command, args) => {
  expect(await printedBy(command, args)).toEqual(expected);
});

test.each([
  ["print.mjs", "esm", "bundle.mjs"],
  ["print.mjs", "cjs", "bundle.cjs"],
  ["print.cjs", "cjs", "bundle.cjs"],
])("esbuild's bundle of %s as %s, with no node_modules to find", async (entry, format, name) => {
  const apart = scratchFolder();
  const flags = ["--bundle", "--minify", "--platform=node", `--format=${format}`, `--outfile=${join(apart, name)}`];
  await run(installed("@esbuild/linux-x64/bin/esbuild"), [entry, ...flags]);
  expect(await printedBy(NODE, [name], apart)).toEqual(expected);
});

test.each([
  ["node", "required", []],
  ["jsdom", "required", []],
  ["jsdom", "imported", ["--experimental-vm-modules"]],
])("Jest's %s environment, with the package %s", async (environment, file, flags) => {
  const { stdout } = await run(NODE, [...flags, installed("jest/bin/jest.js"), "--json", `--env=${environment}`, file]);
  expect(JSON.parse(stdout)).toMatchObject({ success: true, numPassedTestSuites: 1 });
});

test("Jest's jsdom environment in Node 20.1, which lends it no module", async () => {
  const args = ["--json", "--env=jsdom", "required", "--testNamePattern=real timers|after the import"];
  const { stdout } = await run(OLD_NODE, [installed("jest/bin/jest.js"), ...args]);
  expect(JSON.parse(stdout)).toMatchObject({ success: true, numPassedTests: 2 });
});

/** Wrangler bundles as it would to deploy, and workerd serves that. */
async function serveInWorkerd(date, flags) {
  const outdir = `worker-${date}`;
  const compatibility = ["--compatibility-date", date, ...flags.flatMap((flag) => ["--compatibility-flag", flag])];
  const deploy = ["deploy", "cloudflare.mjs", "--name", "hosts", "--dry-run", "--outdir", outdir, ...compatibility];
  await run(NEW_NODE, [installed("wrangler/bin/wrangler.js"), ...deploy]);
  const kernel = readdirSync(join(FOLDER, outdir)).find((name) => name.includes(".wasm"));
  const config = join(FOLDER, outdir, "config.capnp");
  writeFileSync(
    config,
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [
        (name = "internet", network = (allow = [])),
        (name = "main", worker = (
          modules = [(name = "main.js", esModule = embed "cloudflare.js"), (name = "${kernel}", wasm = embed "${kernel}")],
          compatibilityDate = "${date}",
          compatibilityFlags = ${JSON.stringify(flags)},
        )),
      ],
      sockets = [(name = "http", http = (), service = "main")],
    );`,
  );
  const workerd = installed("@cloudflare/workerd-linux-64/bin/workerd");
  return serve(workerd, (port) => ["serve", config, `--socket-addr=http=127.0.0.1:${port}`]);
}

test.each([
  ["2024-01-01", []],
  ["2026-01-01", ["nodejs_compat"]],
])("workerd as of %s, with the flags %j", async (date, flags) => {
  const get = await serveInWorkerd(date, flags);
  const { solve } = expected.core;
  expect(await get("/at-start"), "outside any request").toEqual(solve);
  expect(await get("/")).toEqual(expected);
  expect(await get("/still"), "with a clock that stands still").toEqual(expected);
  expect(await get("/still-side-by-side")).toEqual(Array(2).fill(["time-limit", 1]));
  const sideBySide = () => Promise.all(["/solve", "/pooled", "/solve", "/pooled"].map(get));
  expect(await sideBySide(), "in requests side by side").toEqual(Array(4).fill(solve));
  // More solves than may hold a kernel at once in other hosts.
  for (let i = 0; i < 20; i++) await get("/drop");
  expect(await sideBySide(), "after dropped requests").toEqual(Array(4).fill(solve));
});

test.each(["turbopack", "webpack"])("Next.js, built by %s, in a Node route and an edge route", async (bundler) => {
  const next = installed("next/dist/bin/next");
  const { stdout, stderr } = await run(NODE, [next, "build", `--${bundler}`]);
  expect(stdout + stderr, "the build has no complaint of the package").not.toMatch(/node_modules.coverpack/);
  const get = await serve(NODE, (port) => [next, "start", "--hostname", "127.0.0.1", "--port", String(port)]);
  expect(await get("/pool")).toEqual(expected);
  expect(await get("/edge")).toEqual(expected);
});
