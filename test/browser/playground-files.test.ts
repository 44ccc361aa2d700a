import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { settingsIn } from "../../src/formats/flags.ts";
import { ROOT } from "../support/command.ts";
import {
  expectToFitAPhone,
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

const upload = (selector, name, text) =>
  page.locator(selector).setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

async function openFile(name, text, type) {
  await upload("#file", name, text);
  await page.getByLabel("What to pick").selectOption(type);
}

function drop(name, text) {
  return page.evaluate(
    ([name, text]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name));
      document.dispatchEvent(new DragEvent("drop", { dataTransfer }));
    },
    [name, text],
  );
}

async function picksIn(name) {
  await until("title", name);
  await until("verdict", "Proved optimal");
  return (await rowsOf("picked")).map(([label]) => label);
}

const SUPPLIERS = `supplier,part,cost
Acme,bolts,4
Acme,nuts,4
Brightwell,nuts,3
Brightwell,washers,3
Corder,bolts,9
Corder,washers,9
Corder,springs,9
Dunmore,springs,1
`;

test("a dropped table is previewed, and its answer comes first, with its labels", async () => {
  await drop("suppliers.csv", SUPPLIERS);
  await until("file-error", "Choose what to pick");
  await page.getByLabel("What to pick").selectOption("set-cover");
  await picksIn("suppliers.csv");
  expect(await textOf("preview")).toContain("Read as 4 sets over 4 elements, with weights.");
  expect((await rowsOf("preview"))[0]).toEqual(["Acme (weight 4)", "bolts, nuts"]);
  expect(await rowsOf("picked")).toEqual([
    ["Acme", "4", "bolts, nuts"],
    ["Brightwell", "3", "nuts, washers"],
    ["Dunmore", "1", "springs"],
  ]);
  const topOf = async (id) => (await page.locator(id).boundingBox()).y;
  expect(await topOf("#answer")).toBeLessThan(await topOf("#figure"));
  expect(await runCopiedCode({ "suppliers.csv": SUPPLIERS })).toBe("optimal 8 [ 'Acme', 'Brightwell', 'Dunmore' ]\n");
  await shoot("file", true);
  await page.getByText("Read it another way").click();
  await shoot("flags", true);
  await expectToFitAPhone("file");

  await upload("[name=weights]", "prices.csv", "supplier,cost\nAcme,4\nBrightwell,3\nCorder,2\nDunmore,1\n");
  await until("objective", /^5$/);
});

test("every flag that a reader's message can name has a control", async () => {
  const folder = join(ROOT, "src/formats");
  const readers = readdirSync(folder, { recursive: true }).filter((path) => /^(?!write|solution).*\.ts$/.test(path));
  const named = readers.flatMap(
    (path) => readFileSync(join(folder, path), "utf8").match(/(?<=["`]|\w |\()--[a-z-]+(?![a-z-]| [<>])/g) ?? [],
  );
  expect(named).toContain("--weight-column");
  const offered = await page.locator("#flags code").allTextContents();
  const options = settingsIn(named.join(" ")).map(({ name }) => name);
  expect([...new Set(options)].filter((name) => !offered.includes(name))).toEqual([]);
});

test("by keyboard, a file that can be read in two ways is settled, and the next file starts afresh", async () => {
  await openFile("ones.csv", "a,1,2\nb,2,3\nc,3,1\nd,1,4\n", "set-cover");
  await until("file-error", 'layout: "rows"');
  await shoot("ambiguous");
  await tabTo("#readings button:last-child");
  const flags = await page.evaluate(() => document.activeElement.textContent);
  await page.keyboard.press("Enter");
  expect([flags, await picksIn("ones.csv")]).toEqual(['Use layout: "rows"', ["b", "d"]]);
  await drop("suppliers.csv", SUPPLIERS);
  expect(await picksIn("suppliers.csv")).toEqual(["Acme", "Brightwell", "Dunmore"]);
});

test("a file's labels stay text", async () => {
  const label = "<img src=x onerror=alert(1)>";
  await openFile("<b>graph.csv", `source,target\n${label},hub\n{c},hub\n`, "independent-set");
  expect(await picksIn("<b>graph.csv")).toEqual([label, "{c}"]);
  expect(await page.locator("img, b:not([id])").count()).toBe(0);
  await shoot("graph", true);
  await page.locator("#next").click();
  await until("step", "adds hub");
  await page.locator("#next").click();
  await until("step", "There is no other answer.");
});

test("a file is solved within a budget, and one with no answer says why", async () => {
  await openFile("tests.csv", "set,element\nunit,a\nunit,b\nsmoke,c\n", "max-coverage");
  await until("file-error", "Give a budget");
  await page.locator("[name=budget]").fill("1");
  await page.locator("[name=budget]").press("Tab");
  expect([await picksIn("tests.csv"), await textOf("uncovered")]).toEqual([["unit"], "Left uncovered: c."]);

  await openFile("roster.json", JSON.stringify({ type: "set-cover", sets: { ann: ["night"] }, demands: 2 }), "");
  await until("verdict", "only 1 set holds night");
  expect(await page.locator("#answer").isVisible()).toBe(false);
});

test("a bad file is explained and clears the old result, and a good one is then read", async () => {
  await until("objective", /\d/);
  await openFile("cut.clq", "p edge 3 2\ne 1 2\n", "clique");
  await until("file-error", "cut.clq, line 2: the file ends after 1 of the 2 edges");
  expect(await page.locator("#watch:visible, #race:visible, #preview:visible").count()).toBe(0);
  await drop("whole.clq", "p edge 3 1\ne 1 2\n");
  expect([await picksIn("whole.clq"), await textOf("file-error")]).toEqual([["1", "2"], ""]);
});

test("a model with no picture has its answer listed", async () => {
  await openFile(
    "bag.lp",
    "Maximize\n obj: 3 x + 2 y\nSubject To\n c: x + y <= 1\nBinary\n x y\nEnd\n",
    "pseudo-boolean",
  );
  expect([await picksIn("bag.lp"), await page.locator("#figure").isVisible()]).toEqual([["x"], false]);
});
