// The core without its file readers, for a page that has no bundler to leave them out.

export { CoverpackError } from "./support/errors.ts";
export { solve, solveSync } from "./solve.ts";
export { verify } from "./verify.ts";
