import { CoverpackError, parse } from "../../src/index.ts";

const toColumn = (text) => (/^\d+$/.test(text) ? Number(text) : text);

/** Flags of the command, as the options of `parse`. */
function optionsOf(flags) {
  const entries = Array.from(flags.matchAll(/--(no-)?([\w-]+)(?: (?!--)(\S+))?/g), ([, no, name, value]) => {
    const key = name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
    if (value === undefined) return [key, !no];
    if (/columns$/.test(name)) return [key, value === "SET,ELEMENT" ? [1, 2] : value.split(",").map(toColumn)];
    return [key, /column|indicator/.test(name) ? toColumn(value) : value.replace(/^"(.)"$/, "$1")];
  });
  return Object.fromEntries(entries);
}

/** Each way out that a message offers. */
export function offersOf(message) {
  return Array.from(message.matchAll(/\((--[^)]+)\)|use (--[\w-]+ [\w-]+)/g), ([, a, b]) => optionsOf(a ?? b));
}

export function attempt(text, options) {
  try {
    return { problem: parse(text, options) };
  } catch (fault) {
    if (fault instanceof CoverpackError) return { fault };
    throw fault;
  }
}

/** Every problem that the offered flags lead to, one refusal after another. */
export function* problemsOffered(text, options, fault, depth = 3) {
  for (const offer of offersOf(fault.message)) {
    const next = attempt(text, { ...options, ...offer });
    if (next.problem) yield next.problem;
    else if (depth > 1) yield* problemsOffered(text, { ...options, ...offer }, next.fault, depth - 1);
  }
}
