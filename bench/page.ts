// What a solve does to a page, in Chromium. Memory is read from /proc, so this needs Linux. See docs/browser.md.

import { readFileSync, writeFileSync } from "node:fs";
import { launch, open, serve } from "./support/browser.ts";
import { median } from "../src/support/statistics.ts";
import { Table } from "./support/table.ts";

const POLICIES = { "on a worker": "worker-src blob:", "workers forbidden": "worker-src 'none'" };
const STOP_AFTER_MS = [1, 5, 10, 20, 40, 80, 150, 300, 600, 1000];

const SCRIPT = `
  import { solve } from "/dist/browser/solve.js";
  const below = (count) => Math.floor(Math.random() * count);
  const graph = (vertices, count) =>
    ({ type: "independent-set", vertices, edges: Int32Array.from({ length: 2 * count }, () => below(vertices)) });
  const large = graph(20_000, 100_000);

  // A timer that cannot fire shows how long any task holds the thread.
  window.longestTask = async () => {
    let [longest, last] = [0, performance.now()];
    const timer = setInterval(() => ([longest, last] = [Math.max(longest, performance.now() - last), performance.now()]));
    await solve(large, { timeLimitMs: 5000, onProgress() {} });
    clearInterval(timer);
    return Math.max(longest, performance.now() - last);
  };
  window.stopAfter = async (ms) => {
    const stop = new AbortController();
    const due = performance.now() + ms;
    setTimeout(() => stop.abort(), ms);
    await solve(large, { timeLimitMs: 1e6, signal: stop.signal });
    return performance.now() - due;
  };
  window.solveMany = async (count) => {
    for (let i = 0; i < count; i++) await solve(graph(500, 5000), { workLimit: i % 2 ? 1e6 : 5e6 });
  };`;

function residentKilobytes({ id }: { id: number }): number {
  return Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1]);
}

writeFileSync("build/page.html", `<!doctype html><script type="module">${SCRIPT}</script>`);
const site = await serve(".");
const table = new Table({
  solving: 17,
  "longest task, ms": 0,
  "stop, median ms": 0,
  "stop, worst ms": 0,
  "MB after each 1,000 solves": 0,
  "MB once collected": 0,
});
for (const [name, policy] of Object.entries(POLICIES)) {
  const browser = await launch();
  const url = `${site.url}/build/page.html?csp=${encodeURIComponent(policy)}`;
  // Each figure starts from a new page, so that compiling the kernel and starting the worker count.
  const inNewPage = async (call: string): Promise<number> => {
    const { page } = await open(browser, url);
    return page.evaluate<number>(call).finally(() => page.close());
  };
  const [tasks, stops, megabytes]: number[][] = [[], [], []];
  for (let round = 0; round < 3; round++) tasks.push(await inNewPage("longestTask()"));
  for (const ms of STOP_AFTER_MS) stops.push(await inNewPage(`stopAfter(${ms})`));

  const { page } = await open(browser, url);
  const session = await browser.newBrowserCDPSession();
  const pageMegabytes = async (): Promise<number> => {
    const { processInfo } = await session.send("SystemInfo.getProcessInfo");
    return Math.max(...processInfo.filter(({ type }) => type === "renderer").map(residentKilobytes)) >> 10;
  };
  for (let step = 0; step < 6; step++) {
    await page.evaluate("solveMany(1000)");
    megabytes.push(await pageMegabytes());
  }
  // Resident memory holds garbage too, so only what outlasts a collection is a leak.
  await page.requestGC();
  await page.waitForTimeout(2000);
  table.row(
    name,
    ...[Math.max(...tasks), median(stops), Math.max(...stops)].map((ms) => ms.toFixed(0)),
    megabytes.join(", "),
    await pageMegabytes(),
  );
  await browser.close();
}
site.close();
