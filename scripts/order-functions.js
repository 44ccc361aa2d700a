// Puts similar functions side by side, as gzip finds only the repeats that lie near each other. That saves 3% of a download.

/** @import binaryen from "assemblyscript/binaryen" */

import { CODE, inParts } from "./kernel-parts.js";

/** Functions are compared by their runs of this many bytes. */
const RUN = 6;
/** How far back a run still counts, and the distance at which it counts half, in bytes. */
const WINDOW = 70_000;
const HALF_WORTH = 10_000;
const CODE_SECTION = 10;

/** @type {(binary: Uint8Array) => Uint8Array[]} */
function bodiesIn(binary) {
  let at = 8;
  const readNumber = () => {
    let value = 0;
    for (let shift = 0, byte = 128; byte >= 128; shift += 7) value |= ((byte = binary[at++]) & 127) << shift;
    return value;
  };
  const readBlock = () => {
    const length = readNumber();
    return binary.subarray(at, (at += length));
  };
  while (binary[at++] !== CODE_SECTION) readBlock();
  readNumber();
  return Array.from({ length: readNumber() }, readBlock);
}

/**
 * Hashes of its runs, without the operands that the text for pages keeps apart.
 * @type {(body: Uint8Array) => number[]}
 */
function runsOf(body) {
  const bytes = inParts(body)[CODE];
  const hashes = new Set();
  for (let i = 0; i + RUN <= bytes.length; i++)
    hashes.add(bytes.slice(i, i + RUN).reduce((hash, byte) => Math.imul(hash ^ byte, 0x9e3779b1), 1) >>> 12);
  return [...hashes];
}

/**
 * The next is always the one that has the greatest share of its runs in those just before it.
 * @type {(bodies: Uint8Array[]) => number[]}
 */
function similarOrder(bodies) {
  const runs = bodies.map(runsOf);
  const seenAt = new Int32Array(2 ** 20).fill(-WINDOW);
  const left = [...bodies.keys()];
  const order = [];
  for (let position = 0; left.length > 0;) {
    const likeness = left.map((index) => {
      let total = 0;
      for (const run of runs[index])
        if (position - seenAt[run] < WINDOW) total += 1 / (HALF_WORTH + position - seenAt[run]);
      return total / (runs[index].length + 1);
    });
    const [next] = left.splice(likeness.indexOf(Math.max(...likeness)), 1);
    position += bodies[next].length;
    for (const run of runs[next]) seenAt[run] = position;
    order.push(next);
  }
  return order;
}

/** @type {(library: typeof binaryen, module: binaryen.Module) => void} */
export function orderFunctions(library, module) {
  const functions = Array.from({ length: module.getNumFunctions() }, (_, i) =>
    library.getFunctionInfo(module.getFunctionByIndex(i)),
  ).filter(({ body }) => body);
  for (const index of similarOrder(bodiesIn(module.emitBinary()))) {
    const { name, params, results, vars, body } = functions[index];
    module.removeFunction(name);
    module.addFunction(name, params, results, vars, body);
  }
}
