// Terser is slow, so it minifies only what no bundler will minify again: the classic script, and the worker's script in it.

const LETTERS = "etnrsioaclhudfpmgywbvxkjqzETNRSIOACLHUDFPMGYWBVXKJQZ$_";

/**
 * The same short names in both scripts let gzip find the code that they share.
 * @type {(index: number) => string}
 */
function nameOf(index) {
  const rest = Math.floor(index / LETTERS.length);
  return LETTERS[index % LETTERS.length] + (rest > 0 ? nameOf(rest - 1) : "");
}

/** @satisfies {import("terser").MinifyOptions} */
export const TERSER_OPTIONS = {
  ecma: 2020,
  compress: { passes: 2 },
  mangle: { nth_identifier: { get: nameOf } },
  format: { ascii_only: true },
};
