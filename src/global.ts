// The classic script, which defines `coverpack`.

// First, as gzip saves a kilobyte when the kernel's text does not cut the code in two.
import "../build/release.ts";

export * from "./index.ts";
export { createPool, solveMany } from "./pool/browser.ts";
