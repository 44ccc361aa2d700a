// The classic script, which defines `coverpack`.

export * from "./index.ts";
export { createPool, solveMany } from "./pool/browser.ts";
