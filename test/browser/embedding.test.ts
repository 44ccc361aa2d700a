// The packed package in real Chromium, by each way of embedding it: npm run test:browser.

import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { build, createServer } from "vite";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { ROOT } from "../support/command.ts";
import { blocksOf } from "../support/docs.ts";
import { HARD, mediumProblem, randomEdges, withoutTimes } from "../support/instances.ts";
import { launch, open, serve } from "../../bench/support/browser.ts";
import { pack, run } from "../support/packing.ts";

const BROWSER_BUILD = "/node_modules/coverpack/dist/browser";
const LONG = { seed: "page", workLimit: 6e7 };
let [folder, browser, site, solveSync] = [];

function write(name, text) {
  mkdirSync(join(folder, name, ".."), { recursive: true });
  writeFileSync(join(folder, name), text);
}

const html = (src, type = "module") =>
  `<!doctype html><link rel="icon" href="data:,"><script type="${type}" src="${src}"></script>`;

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), "coverpack-page-"));
  const tarball = pack(folder);
  write("package.json", "{}");
  run(folder, "npm", "install", `./${tarball}`);
  ({ solveSync } = createRequire(join(folder, "package.json"))("coverpack"));
  write("src/index.js", 'import { solve } from "coverpack";\nwindow.solve = solve;');
  write("index.html", html("/src/index.js"));
  write("module/main.js", `import { solve } from "${BROWSER_BUILD}/solve.js";\nwindow.solve = solve;`);
  write("module/index.html", html("main.js"));
  write("classic/main.js", "window.solve = coverpack.solve;");
  write("classic/index.html", `${html(`${BROWSER_BUILD}/coverpack.global.js`, "")}<script src="main.js"></script>`);
  write("dist/index.html", html("main.js", ""));
  write("esbuild/index.html", html("main.js", ""));
  run(folder, process.execPath, join(ROOT, "node_modules/webpack/bin/webpack.js"), "--mode", "production");
  buildSync({
    absWorkingDir: folder,
    entryPoints: ["src/index.js"],
    bundle: true,
    minify: true,
    outfile: "esbuild/main.js",
  });
  await build({ root: folder, base: "./", configFile: false, logLevel: "error", build: { outDir: "vite" } });
  [browser, site] = [await launch(), await serve(folder)];
}, 600_000);

afterAll(async () => {
  await browser?.close();
  site?.close();
  rmSync(folder, { recursive: true });
});

async function pageAt(url) {
  const { page, seen } = await open(browser, url);
  onTestFinished(() => page.close());
  await page.waitForFunction("window.solve");
  const solve = async (problem, options) =>
    withoutTimes(await page.evaluate((args) => window.solve(...args), [problem, options]));
  return { page, seen, solve };
}

async function expectNodesAnswers(url) {
  const { page, seen, solve } = await pageAt(url);
  const small = mediumProblem("set-cover");
  expect(await solve(small)).toEqual(withoutTimes(solveSync(small)));
  expect(seen.workers).toBe(0);
  for (const options of [LONG, { ...LONG, threads: 2 }, { ...LONG, method: "attraction" }])
    expect(await solve(HARD, options)).toEqual(withoutTimes(solveSync(HARD, options)));
  expect(seen).toEqual({ errors: [], workers: 2 });
  return page;
}

test.each([
  ["a plain module", "module"],
  ["a classic script", "classic"],
  ["Vite's build", "vite"],
  ["webpack", "dist"],
  ["esbuild", "esbuild"],
])("%s gives Node's answers, within its size", async (name, path) => {
  const page = await expectNodesAnswers(`${site.url}/${path}/`);
  const urls = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  const files = urls
    .filter((url) => url.startsWith("http"))
    .map((url) => readFileSync(join(folder, new URL(url).pathname)));
  const bytes = files.reduce((sum, file) => sum + gzipSync(file).length, 0);
  console.log(`${name}: ${bytes} bytes gzipped`);
  expect(bytes).toBeGreaterThan(50_000);
  // The classic script has the file readers, `enumerate` and the pool too.
  expect(bytes).toBeLessThanOrEqual(path === "classic" ? 190_000 : 130_000);
});

test("Vite's development server gives Node's answers", async () => {
  const server = await createServer({
    root: folder,
    configFile: false,
    logLevel: "error",
    server: { host: "127.0.0.1", port: 0 },
    optimizeDeps: { entries: "index.html" },
  });
  onTestFinished(() => server.close());
  await expectNodesAnswers((await server.listen()).resolvedUrls.local[0]);
});

describe("a Content-Security-Policy", () => {
  const under = (policy) => pageAt(`${site.url}/module/?csp=${encodeURIComponent(policy)}`);

  test.each([
    ["with the one token solves in slices", "default-src 'self' 'wasm-unsafe-eval'", false],
    ["that allows blob: workers too uses one", "default-src 'self' 'wasm-unsafe-eval'; worker-src blob:", true],
    ["that asks for trusted types solves in slices", "require-trusted-types-for 'script'", false],
  ])("%s", async (_, policy, hasWorker) => {
    const { page, solve } = await under(policy);
    for (const options of [LONG, { ...LONG, threads: 2 }])
      expect(await solve(HARD, options)).toEqual(withoutTimes(solveSync(HARD, options)));
    expect(page.workers().length > 0).toBe(hasWorker);
  });

  test("without the token rejects with the cause", async () => {
    const { page } = await under("default-src 'self'");
    const fault = await page.evaluate(() =>
      window.solve({ type: "clique", edges: [] }).catch(({ code, message, cause }) => [code, message, cause.name]),
    );
    expect(fault).toEqual(["wasm-unavailable", expect.stringContaining("'wasm-unsafe-eval'"), "CompileError"]);
  });
});

test("a long solve reports progress from its worker, and an abort gives its best answer", async () => {
  const { page, seen } = await pageAt(`${site.url}/module/`);
  const [objectives, result] = await page.evaluate(async (problem) => {
    const stop = new AbortController();
    const objectives = [];
    const onProgress = ({ objective }) => objectives.push(objective) > 5 && stop.abort();
    return [objectives, await window.solve(problem, { workLimit: 1e15, signal: stop.signal, onProgress })];
  }, HARD);
  expect([result.stoppedBy, result.objective, seen.workers]).toEqual(["abort", Math.max(...objectives), 1]);
});

test("the pool works in a page, and a bad job fails alone", async () => {
  const { page, seen } = await pageAt(`${site.url}/classic/`);
  const problems = Array.from({ length: 30 }, (_, seed) => ({
    type: "vertex-cover",
    edges: randomEdges(40, 100, `graph ${seed}`),
  }));
  const outcomes = await page.evaluate(
    async (jobs) => {
      const all = [];
      for await (const { result, error } of coverpack.solveMany(jobs, { workers: 2 }))
        all.push(result?.selected ?? error.code);
      return all;
    },
    [...problems, { type: "clique" }],
  );
  expect(outcomes).toEqual([...problems.map((problem) => solveSync(problem).selected), "invalid-problem"]);
  expect(seen).toEqual({ errors: [], workers: 2 });
});

test("a page's pool copies a job that waits, and answers an aborted one at once", async () => {
  const { page } = await pageAt(`${site.url}/classic/`);
  const answers = await page.evaluate(async (hard) => {
    const pool = coverpack.createPool({ workers: 1 });
    const [first, second] = [new AbortController(), new AbortController()];
    const [running, waiting] = [first, second].map(({ signal }) => pool.solve(hard, { workLimit: 1e15, signal }));
    const reused = { type: "clique", vertices: 1, edges: [], weights: [0] };
    const later = [1, 2, 3].map((weight) => ((reused.weights[0] = weight), pool.solve(reused)));
    second.abort();
    const { stoppedBy } = await waiting;
    first.abort();
    await running;
    return [stoppedBy, ...(await Promise.all(later)).map(({ objective }) => objective)];
  }, HARD);
  expect(answers).toEqual(["abort", 1, 2, 3]);
});

test.each(blocksOf("docs/browser.md", "html"))("an example in docs/browser.md shows its answer", async (example) => {
  write("example.html", example);
  const { page } = await open(browser, `${site.url}/example.html`);
  onTestFinished(() => page.close());
  await expect.poll(() => page.locator("output").textContent(), { timeout: 10_000 }).toBe("a,c");
});

test("coverpack/bench runs in a page, through a bundler", async () => {
  write("bench/entry.js", 'import { runBenchmark } from "coverpack/bench";\nwindow.solve = runBenchmark;');
  write("bench/index.html", html("main.js", ""));
  buildSync({ absWorkingDir: folder, entryPoints: ["bench/entry.js"], bundle: true, outfile: "bench/main.js" });
  const { page, seen } = await pageAt(`${site.url}/bench/`);
  const { rows } = await page.evaluate(() =>
    window.solve({ only: "/dense", methods: true, rounds: 1, milliseconds: 5 }),
  );
  expect(rows.map(({ ratio }) => ratio > 0 && ratio < Infinity)).toEqual(Array(10).fill(true));
  expect(seen).toEqual({ errors: [], workers: 3 });
});
