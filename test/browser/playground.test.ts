// The playground's static build. With SCREENSHOTS set to a folder, pictures of it are left there.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { ROOT } from "../support/command.ts";
import { launch, open, serve } from "../../bench/support/browser.ts";

let [browser, site, page, seen] = [];

beforeAll(async () => {
  execFileSync("npm", ["run", "playground:build"], { cwd: ROOT, stdio: "pipe" });
  [browser, site] = [await launch(), await serve(join(ROOT, "build/playground"))];
}, 600_000);

afterAll(async () => {
  await browser?.close();
  site?.close();
});

beforeEach(
  async () => ({ page, seen } = await open(browser, site.url, { viewport: { width: 1280, height: 760 } })) && undefined,
);

afterEach(async () => {
  await page.close();
  expect(seen.errors).toEqual([]);
});

const shoot = (name, fullPage = false) =>
  process.env.SCREENSHOTS && page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`), fullPage });
const textOf = (id) => page.locator(`#${id}`).textContent();
const until = (id, text, timeout) => page.locator(`#${id}`).filter({ hasText: text }).waitFor({ timeout });

async function solveFor(seconds) {
  await page.locator("#solve [name=seconds]").fill(String(seconds));
  await page.locator("#start").click();
  await until("verdict", /picked/);
}

async function openFile(name, text, type) {
  await page.getByText("Open or drop a file").click();
  await page.locator("#open [name=type]").selectOption(type);
  await page.locator("[name=file]").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
}

test.each(["Labels on a map", "Sensors on a floor", "The smallest test suite", "A crew roster"])(
  "%s is solved and drawn",
  async (title) => {
    await page.getByLabel(title, { exact: true }).first().check();
    await until("title", title);
    const picture = () =>
      page
        .locator("#picture canvas")
        .first()
        .evaluate((canvas) => canvas.toDataURL());
    const before = await picture();
    await solveFor(2);
    await expect.poll(picture).not.toBe(before);
    expect(Number(await textOf("objective"))).toBeGreaterThan(0);
    await shoot(title.toLowerCase().replaceAll(" ", "-"));
  },
);

test("by keyboard alone, a solve is started, stopped and downloaded", async () => {
  const focused = () => page.evaluate(() => document.activeElement.id);
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowDown");
  await until("title", "Sensors");
  for (let presses = 0; presses < 10 && (await focused()) !== "start"; presses++) await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await until("objective", /\d/);
  await page.keyboard.press("Enter");
  await until("verdict", "Stopped");
  await page.keyboard.press("Tab");
  const [download] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("Enter")]);
  expect(JSON.parse(readFileSync(await download.path(), "utf8"))).toMatchObject({
    version: 1,
    stoppedBy: "abort",
    objective: Number(await textOf("objective")),
  });
});

test("a file's labels stay text", async () => {
  const label = "<img src=x onerror=alert(1)>";
  await openFile("<b>graph.csv", `source,target\n${label},hub\n{c},hub\n`, "independent-set");
  await until("title", "<b>graph.csv");
  await solveFor(1);
  expect([await textOf("picked"), await page.locator("img, b").count()]).toEqual([`${label}, {c}`, 0]);
  await shoot("file");
});

test("a file is solved within a budget, and one with no answer says why", async () => {
  await openFile("tests.csv", "set,element\nunit,a\nunit,b\nsmoke,c\n", "max-coverage");
  await until("choose-error", "Give a budget");
  await page.locator("[name=budget]").fill("1");
  await page.locator("[name=budget]").press("Tab");
  await until("title", "tests.csv");
  await solveFor(1);
  expect([await textOf("picked"), await textOf("verdict")]).toEqual([
    "unit",
    expect.stringContaining("1 left uncovered"),
  ]);

  const roster = JSON.stringify({ type: "set-cover", sets: { ann: ["night"] }, demands: 2 });
  await page.locator("#open [name=type]").selectOption("");
  await page
    .locator("[name=file]")
    .setInputFiles({ name: "roster.json", mimeType: "text/plain", buffer: Buffer.from(roster) });
  await until("title", "roster.json");
  await page.locator("#start").click();
  await until("verdict", "night cannot be met");
});

test("a bad file is explained, and a dropped one is read", async () => {
  await openFile("cut.clq", "p edge 3 2\ne 1 2\n", "clique");
  await until("choose-error", "cut.clq, line 2: the file ends after 1 of the 2 edges");
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["p edge 3 1\ne 1 2\n"], "whole.clq"));
    document.dispatchEvent(new DragEvent("drop", { dataTransfer }));
  });
  await until("title", "whole.clq");
  expect(await textOf("choose-error")).toBe("");
});

test("the methods race on a generated problem, at a phone's width", async () => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.getByText("Generate one").click();
  await page.getByRole("button", { name: "Generate" }).click();
  await until("title", "Clique");
  await solveFor(1);
  await page.locator("[name=annealing] [name=alpha]").fill("7");
  await page.locator("#race-form [name=seconds]").fill("0.3");
  await page.locator("#race-start").click();
  await until("methods", "alpha must be a number above 0 and below 1");
  const found = expect.stringMatching(/^\d+ after/);
  expect((await page.locator("#methods output").allTextContents()).slice(0, 6)).toEqual([
    found,
    found,
    found,
    found,
    "Not for this kind of problem",
    found,
  ]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  await shoot("phone", true);
});

test("the benchmark runs to its summary", { timeout: 300_000 }, async () => {
  await page.locator("#race-form [name=seconds]").fill("0.4");
  await page.locator("#race-start").click();
  await page.locator("[name=annealing] output").filter({ hasText: "after" }).waitFor();
  await page.locator("#benchmark-start").click();
  await until("benchmark-status", "times as fast", 280_000);
  expect(await textOf("benchmark-status")).toMatch(/is \d+\.\d times as fast/);
  await shoot("benchmark", true);
});
