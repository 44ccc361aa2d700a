import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import {
  expectToFitAPhone,
  numberIn,
  openForEachTest,
  page,
  rowsOf,
  runCopiedCode,
  shoot,
  tabTo,
  textOf,
  until,
} from "./playground-page.ts";

openForEachTest();

const canvasIn = (id) =>
  page
    .locator(`#${id} canvas`)
    .first()
    .evaluate((canvas) => canvas.toDataURL());

async function choose(title) {
  await page.getByRole("radio", { name: title }).check();
  await until("title", title);
}

test("the first example is solved on load, and its figures are explained", async () => {
  await until("verdict", "picked");
  const objective = await numberIn("objective");
  expect(objective).toBeGreaterThan(230);
  expect(await numberIn("bound")).toBeGreaterThanOrEqual(objective);
  expect(await rowsOf("picked")).toHaveLength(objective);
  expect([await textOf("objective-meaning"), await textOf("bound-meaning")]).toEqual([
    "The names shown in this answer; higher is better.",
    "It is proved that no answer is above this.",
  ]);
  await shoot("playground");
  await expectToFitAPhone("playground");
});

test.each(["Clinics on a budget", "The smallest test suite", "A crew roster"])(
  "%s is proved and drawn, and its code gives the same objective",
  async (title) => {
    await choose(title);
    await until("verdict", "Proved optimal");
    expect(await textOf("gap")).toBe("0%");
    expect(await page.locator("#legend li").count()).toBeGreaterThan(0);
    expect(await runCopiedCode()).toMatch(`optimal ${await numberIn("objective")} [`);
    await shoot(title, true);
    await expectToFitAPhone(title);
  },
);

test("by keyboard alone, a solve is started, stopped and downloaded", async () => {
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowDown");
  await until("title", "Sensors");
  await until("objective", /\d/);
  await tabTo("#start");
  await page.keyboard.press("Enter");
  await until("verdict", /^Stopped.*not proved/);
  await page.keyboard.press("Tab");
  const [download] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("Enter")]);
  expect(JSON.parse(readFileSync(await download.path(), "utf8"))).toMatchObject({
    version: 1,
    stoppedBy: "abort",
    objective: await numberIn("objective"),
  });
  await shoot("sensors", true);
  await expectToFitAPhone("sensors");
});

test("the budget's slider solves again as the keys move it", async () => {
  await choose("Clinics on a budget");
  await until("verdict", "Proved optimal");
  const [served, picture, curve] = [await numberIn("objective"), await canvasIn("picture"), await canvasIn("curve")];
  await tabTo("#budget");
  for (let presses = 0; presses < 12; presses++) await page.keyboard.press("ArrowLeft");
  await until("code", "budget: 28,");
  await until("verdict", "Proved optimal");
  const costs = (await rowsOf("picked")).map(([, weight]) => Number(weight));
  expect(costs.reduce((sum, cost) => sum + cost)).toBeLessThanOrEqual(28);
  expect(await numberIn("objective")).toBeLessThan(served);
  expect(await runCopiedCode()).toMatch(`optimal ${await numberIn("objective")} [`);
  expect(await canvasIn("picture")).not.toBe(picture);
  expect(await canvasIn("curve")).not.toBe(curve);
  await page.locator("#budget").press("Home");
  await until("picked", "Nothing is picked");
});

test("the keys step to the next-best answers, and back", async () => {
  await choose("The smallest test suite");
  await until("verdict", "Proved optimal");
  const seen = [[await numberIn("objective"), await rowsOf("picked")]];
  await tabTo("#next");
  for (const place of [2, 3]) {
    await page.keyboard.press("Enter");
    await until("step", `Answer ${place} has`);
    seen.push([await numberIn("objective"), await rowsOf("picked")]);
  }
  const objectives = seen.map(([objective]) => objective);
  expect(objectives).toEqual(objectives.toSorted((a, b) => a - b));
  expect(new Set(seen.map(String)).size).toBe(3);
  await page.keyboard.press("Shift+Tab");
  await page.keyboard.press("Enter");
  await until("step", "Answer 2 has");
  expect(await rowsOf("picked")).toEqual(seen[1][1]);
});

test("the methods race on a generated problem, and the winner is named", async () => {
  await page.getByText("Generate one").click();
  await page.getByRole("button", { name: "Generate" }).click();
  await until("title", "Clique");
  await until("verdict", "Proved optimal");
  const best = await numberIn("objective");
  expect(await runCopiedCode()).toMatch(`optimal ${best} [`);
  await page.getByLabel("alpha: cooling factor (default 0.95)").fill("7");
  await page.locator("#race-form [name=seconds]").fill("0.3");
  await page.locator("#race-start").press("Enter");
  await until("winner", `, with ${best}.`);
  const found = expect.stringMatching(/^\d+ after/);
  expect(await page.locator("#methods output").allTextContents()).toEqual([
    ...[found, found, found, found, "Not for this kind of problem", found],
    expect.stringContaining("alpha must be a number above 0 and below 1"),
  ]);
  expect(await textOf("race-aim")).toContain("higher is better");
  expect(await textOf("winner")).toContain(`is ${await page.locator(".winner").getAttribute("name")},`);
  await shoot("race", true);
  await expectToFitAPhone("race");
});

test("the benchmark runs to its summary", { timeout: 300_000 }, async () => {
  await page.locator("#benchmark-start").click();
  await until("benchmark-status", "times as fast", 280_000);
  expect(await textOf("benchmark-status")).toMatch(/is \d+\.\d times as fast/);
  await shoot("benchmark", true);
  await expectToFitAPhone("benchmark");
});
