// Proves that a paused call stack fits the room that the kernel has for it. Asyncify itself would write past the end.

import { readFileSync } from "node:fs";

/** @import binaryen from "assemblyscript/binaryen" */

const SOURCE = "assembly/base/runtime/stack.ts";
/** How a function that is resumed takes its saved values off the stack. It takes its place in its body so, too. */
const RESTORING =
  /\(i32\.store[^(]+\(global\.get (\S+)\)\s+\(i32\.sub\s+\(i32\.load[^(]+\(global\.get \1\)\s+\)\s+\(i32\.const (\d+)\)/g;

/** @type {(name: string) => number} */
function constantOf(name) {
  return Number(new RegExp(`const ${name} = ([\\d_]+);`).exec(readFileSync(SOURCE, "utf8"))?.[1].replaceAll("_", ""));
}

/** @type {(library: typeof binaryen, module: binaryen.Module) => void} */
export function checkStack(library, module) {
  /** @type {Map<string, { bytes: number, callees: string[] }>} */
  const pausing = new Map();
  for (let i = 0; i < module.getNumFunctions(); i++) {
    const { name, body } = library.getFunctionInfo(module.getFunctionByIndex(i));
    const text = body ? library.emitText(body) : "";
    if (text.includes("call_indirect")) throw new Error(`${name} makes a call that cannot be followed`);
    const bytes = [...text.matchAll(RESTORING)].reduce((sum, match) => sum + Number(match[2]), 0);
    if (bytes > 0)
      pausing.set(name, { bytes, callees: [...text.matchAll(/\(call \$(\S+?)\)?\s/g)].map((call) => call[1]) });
  }
  let [once, repeated] = [0, 0];
  for (const [name, { bytes, callees }] of pausing) {
    const reached = new Set(callees);
    for (const callee of reached) for (const next of pausing.get(callee)?.callees ?? []) reached.add(next);
    if (reached.has(name)) repeated += bytes;
    else once += bytes;
  }
  const most = once + constantOf("MOST_LEVELS") * repeated;
  if (!(repeated > 0 && most <= constantOf("PAUSED_STACK_BYTES")))
    throw new Error(`a paused stack may take ${most} bytes (${repeated} for each level); see ${SOURCE}`);
}
