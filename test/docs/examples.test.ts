// Runs the examples in the README and docs/. In JavaScript and TypeScript, `expression; // => value` is checked. Of shell lines,
// those that start with `npx coverpack` must succeed. Those that need Redis or a page are run in test/queue and test/browser.

import { cpSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { coverpack, node, ROOT, scratchFolder } from "../support/command.ts";
import { blocksOf, checking, PAGES, scriptsOf } from "../support/docs.ts";

const hasExamples = (page) =>
  scriptsOf(page).length > 0 || blocksOf(page, "sh").some((block) => block.includes("npx coverpack "));

describe.each(PAGES.filter((page) => page !== "docs/queue.md" && hasExamples(page)))("%s", (page) => {
  const scripts = scriptsOf(page);
  const commands = blocksOf(page, "sh")
    .flatMap((block) => block.split("\n"))
    .filter((line) => line.startsWith("npx coverpack "));

  if (scripts.length > 0)
    test("its JavaScript gives what it says", () => {
      for (const script of scripts) {
        const { status, stderr } = node(checking(script));
        expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
      }
    });

  if (commands.length > 0)
    test("its commands succeed", () => {
      const cwd = scratchFolder();
      cpSync(join(ROOT, "examples"), join(cwd, "examples"), { recursive: true });
      for (const command of commands) {
        const { status, stderr } = coverpack(command.replace(/ +#.*/, "").split(" ").slice(2), { cwd });
        const complaints = stderr.replace(/.*: read as .*\n/, "");
        expect({ command, status, complaints }).toEqual({ command, status: 0, complaints: "" });
      }
    });
});

test("examples/colourable.mjs colours four of the wheel's six vertices", () => {
  expect(node(["examples/colourable.mjs"]).stdout).toMatch(/^4 of 6 vertices/);
});

test("the command prints what its page shows, apart from the times", () => {
  const [, command, shown] = /^\$ npx coverpack (.*)\n([^]*)/.exec(blocksOf("docs/command.md", "console")[0]);
  const withoutTimes = (text) => text.replace(/[\d.]+ m?s\b/g, "");
  expect(withoutTimes(coverpack(command.split(" "), { cwd: ROOT }).stdout)).toBe(withoutTimes(shown));
});
