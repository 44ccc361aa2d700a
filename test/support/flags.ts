import { CoverpackError, parse } from "../../src/index.ts";

export function attempt(text, options) {
  try {
    return { problem: parse(text, options) };
  } catch (fault) {
    if (fault instanceof CoverpackError) return { fault };
    throw fault;
  }
}

/** The problem that each offer of a refusal leads to. It throws if one is refused in its turn. */
export function problemsOffered(text, options, fault) {
  return (fault.offers ?? []).map((offer) => parse(text, { ...options, ...offer.options }));
}
