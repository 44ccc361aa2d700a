// Installs the package as users do. It needs the npm registry, so it runs apart: npm run test:package.

import { copyFileSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ROOT, scratchFolder } from "../support/command.ts";
import { pack, run } from "../support/packing.ts";

const PROGRAMS = join(ROOT, "test/package/programs");
const TIMEOUT_MS = 600_000;
const SOLVE = 'console.log(solveSync({ type: "vertex-cover", edges: [["a", "b"], ["b", "c"]] }).selected.join())';

let packed;
let tarball;

beforeAll(() => {
  packed = mkdtempSync(join(tmpdir(), "coverpack-pack-"));
  tarball = join(packed, pack(packed));
}, TIMEOUT_MS);

afterAll(() => rmSync(packed, { recursive: true }));

test("publint and attw find nothing", { timeout: TIMEOUT_MS }, () => {
  expect(run(ROOT, "npx", "publint", tarball, "--strict")).toContain("All good");
  expect(run(ROOT, "npx", "attw", tarball)).toContain("No problems found");
});

test.each(["the tarball", "the last commit"])("installed from %s, it works", { timeout: TIMEOUT_MS }, (source) => {
  const cwd = scratchFolder({ "package.json": "{}" });
  run(cwd, "npm", "install", source === "the tarball" ? tarball : `git+${pathToFileURL(ROOT)}`);
  expect(run(cwd, "node", "--input-type=module", "-e", `import { solveSync } from "coverpack"; ${SOLVE}`)).toBe("b\n");
  expect(run(cwd, "node", "-e", `const { solveSync } = require("coverpack"); ${SOLVE}`)).toBe("b\n");
  expect(run(cwd, "npx", "coverpack", "solve", "set-cover", "node_modules/coverpack/examples/tests.json")).toMatch(
    /objective +\d/,
  );

  const sameErrorClass = `try { require("coverpack/generate").generate("gnp", {}); } catch (error) { console.log(error instanceof require("coverpack").CoverpackError); }`;
  expect(run(cwd, "node", "-e", sameErrorClass)).toBe("true\n");

  const pooled = `require("coverpack/pool").createPool().solve({ type: "clique", edges: [[1, 2]] }).then((r) => console.log(r.objective))`;
  expect(run(cwd, "node", "-e", pooled)).toBe("2\n");
  const bench = ["coverpack", "bench", "--only", "Euler steps/small", "--rounds", "1", "--json"];
  expect(JSON.parse(run(cwd, "npx", ...bench))).toMatchObject({
    complete: true,
    rows: [{ ratio: expect.any(Number) }],
  });
  const required = `require("coverpack/bench").runBenchmark({ only: "step/small", rounds: 1 }).then((r) => console.log(r.rows[0].name))`;
  expect(run(cwd, "node", "-e", required)).toBe("swap step\n");
  // A plain install does not bring the queue's packages, and says so.
  const queued = `require("coverpack/queue").createQueue().catch((error) => console.log(error.message))`;
  expect(existsSync(join(cwd, "node_modules/bullmq"))).toBe(false);
  expect(run(cwd, "node", "-e", queued)).toContain("npm install bullmq ioredis");

  // A typed program of each release, as an ES module and as CommonJS.
  const programs = readdirSync(PROGRAMS).flatMap((name) =>
    [".mts", ".cts"].map((extension) => {
      const copy = name.replace(/\.ts$/, extension);
      copyFileSync(join(PROGRAMS, name), join(cwd, copy));
      return copy;
    }),
  );
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  // With declarations, as a library has, every type that a call returns must have a name that it can import.
  const flags = ["--strict", "--declaration", "--emitDeclarationOnly", "--module", "node16"];
  expect(run(cwd, "node", tsc, ...flags, ...programs)).toBe("");
});
