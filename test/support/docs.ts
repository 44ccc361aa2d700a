import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { ROOT } from "./command.ts";

export const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];

export function blocksOf(page, language) {
  const blocks = readFileSync(join(ROOT, page), "utf8").matchAll(/^```(\w*)\n([^]*?)^```/gm);
  return [...blocks].filter((block) => block[1] === language).map((block) => block[2]);
}

export const scriptsOf = (page) => [...blocksOf(page, "js"), ...blocksOf(page, "ts")];

/** Node's arguments to run an example, in which `expression; // => value` is checked. */
export function checking(script) {
  const checked = script.replace(/^(.+); \/\/ => (.+)$/gm, "assert.deepStrictEqual($1, $2);");
  return [
    "--input-type=module",
    "-e",
    transformSync(`import assert from "node:assert";\n${checked}`, { loader: "ts" }).code,
  ];
}
