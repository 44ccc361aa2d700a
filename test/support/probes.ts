import { seedWordsOf } from "../../src/support/random.ts";
import { withKernel } from "../../src/network/links.ts";

/** Calls `work` with a seeded instance of the checked kernel and its exports, probes included. */
export function probing(work) {
  return withKernel((kernel) => {
    kernel.exports.seedRandom(...seedWordsOf("probe"));
    return work(kernel, kernel.exports);
  });
}

export function graphIn(kernel, { weights, edges }) {
  return kernel.exports.probeGraph(kernel.copyReals(weights), kernel.copyInts(edges.flat()));
}

export function systemIn(kernel, { type, weights, sets, elements }) {
  const rule = ["set-cover", "set-packing", "set-partitioning"].indexOf(type);
  const offsets = sets.reduce((ends, set) => [...ends, ends.at(-1) + set.length], [0]);
  return kernel.exports.probeSystem(
    rule,
    kernel.copyReals(weights),
    kernel.copyInts(offsets),
    kernel.copyInts(sets.flat()),
    elements,
  );
}

/** Rows of `{ terms, lower, upper }`, with a term for every variable. */
export function rowsIn(kernel, rows) {
  const entries = rows.map(({ terms }) => [...terms.entries()].filter(([, value]) => value !== 0));
  return kernel.exports.newRows(
    kernel.copyInts(entries.reduce((ends, row) => [...ends, ends.at(-1) + row.length], [0])),
    kernel.copyInts(entries.flat().map(([column]) => column)),
    kernel.copyReals(entries.flat().map(([, value]) => value)),
    kernel.copyReals(rows.map(({ lower = -Infinity }) => lower)),
    kernel.copyReals(rows.map(({ upper = Infinity }) => upper)),
  );
}

/** Calls a probe that reports `count` figures and then an answer to the problem. */
export function probeAnswer(name, problem, choice, count) {
  return probing((kernel, exports) => {
    const address = exports[name]((problem.edges ? graphIn : systemIn)(kernel, problem), choice);
    const values = [...kernel.realsAt(address, count + problem.weights.length)];
    return { figures: values.slice(0, count), selected: [...problem.weights.keys()].filter((i) => values[count + i]) };
  });
}

/** The cover with equal costs whose elements have these holders. A number that holds nothing is no set. */
export function coverOf(holders) {
  const members = [];
  holders.forEach((sets, element) => sets.forEach((set) => (members[set] ??= []).push(element)));
  const sets = members.filter(Boolean);
  return { type: "set-cover", sets, weights: sets.map(() => 1), elements: holders.length };
}
