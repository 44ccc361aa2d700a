// The program that solves the problem on screen.

import type { ProblemInput, SolveOptions } from "coverpack";
import { byId, say } from "./page.ts";
import type { Origin } from "./scene.ts";
import { formatNumber } from "./words.ts";

const MOST_SHOWN = 3;

/** Written plainly, `__proto__` would set an object's prototype. */
const keyOf = (name: string): string =>
  name === "__proto__" ? `["__proto__"]` : /^[a-z_]\w*$/i.test(name) ? name : JSON.stringify(name);

/** A value as JavaScript, with at most `most` items in each list. */
export function literal(value: unknown, most = Infinity, indent?: string): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const isList = Array.isArray(value);
  const entries = value instanceof Map ? [...(value as Map<string, unknown>)] : Object.entries(value);
  const shown = entries.slice(0, indent === undefined ? 2 * most : most);
  const items = shown.map(([key, item]) => (isList ? "" : `${keyOf(key)}: `) + literal(item, most));
  const rest = entries.length > shown.length ? [`/* ${formatNumber(entries.length - shown.length)} more */`] : [];
  const [open, close] = isList ? ["[", "]"] : ["{ ", " }"];
  if (indent === undefined) return open + [...items, ...rest].join(", ") + close;
  const lines = [...items.map((item) => `${item},`), ...rest].map((line) => `${indent}  ${line}\n`);
  return `${open.trim()}\n${lines.join("")}${indent}${close.trim()}`;
}

function expressionFor(problem: ProblemInput, origin: Origin | undefined, most: number): string {
  if (origin)
    return problem.budget === undefined ? origin.expression : `{ ...${origin.expression}, budget: ${problem.budget} }`;
  return `{\n${Object.entries(problem)
    .map(([name, value]) => `  ${name}: ${literal(value, most, "  ")},\n`)
    .join("")}}`;
}

export function showCode(problem: ProblemInput, origin: Origin | undefined, options: SolveOptions): void {
  const program = (most: number): string =>
    [
      ...(origin?.imports ?? [`import { solve } from "coverpack";`]),
      "",
      `const problem = ${expressionFor(problem, origin, most)};`,
      `const result = await solve(problem, ${literal(options)});`,
      "console.log(result.status, result.objective, result.selected);\n",
    ].join("\n");
  say("code", program(MOST_SHOWN));
  say("code-note", origin ? "" : "The lists are cut short here, but the copy has them whole.");
  byId("copy").onclick = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(program(Infinity));
      say("code-note", "Copied. Save it as a .mjs file, and run it with node.");
    } catch {
      say("code", program(Infinity));
      getSelection()?.selectAllChildren(byId("code"));
      say("code-note", "The browser would not copy it, so it is selected for you to copy.");
    }
  };
}
