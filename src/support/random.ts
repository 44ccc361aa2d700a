// Not the package's main entry, which brings every generator and asks for node:crypto.
import alea from "seedrandom/lib/alea.js";
import { optionFault } from "./errors.ts";

export type Seed = string | number;

const DEFAULT_SEED = 1;

export function readSeed(seed: unknown = DEFAULT_SEED): Seed {
  if (typeof seed === "string" || Number.isFinite(seed)) return seed as Seed;
  throw optionFault("seed", "a string or a finite number", seed);
}

export interface Random {
  /** A number in [0, 1). */
  (): number;
  int32(): number;
}

/** A number and its decimal spelling are the same seed, so that the command and the API agree. */
export function seededRandom(seed: Seed): Random {
  return alea(String(seed));
}

/** The state of the kernel's generator. */
export type SeedWords = readonly [number, number, number, number];

let last: readonly [Seed, SeedWords] | undefined;

/** The last seed's are kept, as making them takes longer than a small solve. */
export function seedWordsOf(seed: Seed): SeedWords {
  if (last?.[0] === seed) return last[1];
  const random = seededRandom(seed);
  last = [seed, [random.int32(), random.int32(), random.int32(), random.int32()]];
  return last[1];
}
