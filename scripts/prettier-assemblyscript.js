// A Prettier plugin. TypeScript refuses decorators on functions, so they pass through the parser as comments.

import estree from "prettier/plugins/estree";
import typescript from "prettier/plugins/typescript";

const printer = estree.printers.estree;

/** @type {import("prettier").Plugin["parsers"]} */
export const parsers = {
  assemblyscript: {
    ...typescript.parsers.typescript,
    astFormat: "assemblyscript",
    preprocess: (source) => source.replace(/^@(inline|global)$/gm, "//@$1"),
  },
};

/** @type {import("prettier").Plugin["printers"]} */
export const printers = {
  assemblyscript: {
    ...printer,
    printComment: (path, options) => {
      const comment = printer.printComment?.(path, options) ?? "";
      return typeof comment === "string" ? comment.replace(/^\/\/@/, "@") : comment;
    },
  },
};
