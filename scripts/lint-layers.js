// An ESLint rule: each folder of the kernel imports only from itself and from the folders that are listed before it.

import { dirname, relative, resolve, sep } from "node:path";

/** The layers from the bottom up, each with its folders. A layer's own files come after its folders. */
const LAYERS = {
  base: ["runtime", "structures", "answers", "tuning", "turns"],
  encodings: ["graph", "sets", "linear", "clauses", "network", "demands"],
  papers: ["network", "procedure", "adaptive", "annealing", "attraction", "boltzmann", "multiscale"],
  proof: [
    "bounds",
    "presolve",
    "simplex",
    "cuts",
    "branch-and-cut",
    "depth-first",
    "clause-learning",
    "reductions",
    "listing",
  ],
  search: ["annealing", "graphs", "sets", "wedelin", "formulas", "programs", "qubo", "demands"],
  plans: [],
  problems: [],
  bench: [],
};

const ORDER = [
  ...Object.entries(LAYERS).flatMap(([layer, folders]) => [...folders.map((folder) => `${layer}/${folder}`), layer]),
  "",
];

/** @type {(file: string) => string} */
const folderOf = (file) => relative(resolve(import.meta.dirname, "../assembly"), dirname(file)).replaceAll(sep, "/");

/** @type {import("eslint").Rule.RuleModule} */
export const layers = {
  create(context) {
    const own = folderOf(context.filename);
    return {
      Program(node) {
        if (!ORDER.includes(own)) context.report({ node, message: `List ${own} in scripts/lint-layers.js.` });
      },
      /** @param {import("estree").ImportDeclaration} node */
      ":matches(ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration)[source]"(node) {
        const other = folderOf(resolve(dirname(context.filename), String(node.source.value)));
        if (ORDER.indexOf(other) > ORDER.indexOf(own))
          context.report({ node, message: `${own} may not import from ${other || "the top"}, which lies above it.` });
      },
    };
  },
};
