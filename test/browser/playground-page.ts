// The playground's static build, in a new page for each test. With SCREENSHOTS set to a folder, pictures of it are left there.

import { execFileSync } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, beforeEach, expect } from "vitest";
import { launch, open, serve } from "../../bench/support/browser.ts";
import { node, ROOT, scratchFolder } from "../support/command.ts";

export const PHONE = { width: 360, height: 740 };
const DESKTOP = { width: 1360, height: 800 };

export let page;

export function openForEachTest() {
  let [browser, site, seen] = [];
  beforeAll(async () => {
    execFileSync("npm", ["run", "playground:build"], { cwd: ROOT, stdio: "pipe" });
    [browser, site] = [await launch(), await serve(join(ROOT, "build/playground"))];
  }, 600_000);
  afterAll(async () => {
    await browser?.close();
    site?.close();
  });
  beforeEach(async () => {
    const permissions = ["clipboard-read", "clipboard-write"];
    ({ page, seen } = await open(browser, site.url, { viewport: DESKTOP, permissions }));
  });
  afterEach(async () => {
    await page.close();
    expect(seen.errors).toEqual([]);
  });
}

export const shoot = (name, fullPage = false) =>
  process.env.SCREENSHOTS && page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`), fullPage });
export const textOf = (id) => page.locator(`#${id}`).textContent();
export const numberIn = async (id) => Number((await textOf(id)).replaceAll(",", ""));
export const until = (id, text, timeout) => page.locator(`#${id}`).filter({ hasText: text }).waitFor({ timeout });
export const rowsOf = (id) =>
  page
    .locator(`#${id} tbody tr`)
    .evaluateAll((rows) => rows.map(({ cells }) => [...cells].map((td) => td.textContent)));

/** Presses Tab until the focus is on what the selector names. */
export async function tabTo(selector) {
  for (let presses = 0; presses < 60; presses++) {
    if (await page.evaluate((wanted) => document.activeElement.matches(wanted), selector)) return;
    await page.keyboard.press("Tab");
  }
  throw new Error(`the keyboard never reaches ${selector}`);
}

export async function expectToFitAPhone(name) {
  await page.setViewportSize(PHONE);
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(PHONE.width);
  await shoot(`${name}-phone`, true);
}

/** What the copied program prints in Node, beside these files. */
export async function runCopiedCode(files = {}) {
  await page.locator("#copy").press("Enter");
  await until("code-note", "Copied");
  const cwd = scratchFolder({ ...files, "copied.mjs": await page.evaluate(() => navigator.clipboard.readText()) });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(ROOT, join(cwd, "node_modules/coverpack"));
  const { stdout, stderr } = node(["copied.mjs"], { cwd });
  return stdout + stderr;
}
