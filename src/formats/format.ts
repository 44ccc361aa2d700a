import type { Problem } from "../problems/forms.ts";
import type { Model } from "../problems/model.ts";
import type { Source } from "./source.ts";

/** How much a file with no signature looks like a format. Formats are tried from the most alike down. */
export const enum Likeness {
  None,
  /** Almost anything looks like this: a table, or a list of edges. */
  Possible,
  /** Its first lines fit, and the format has counts or rules that the rest must bear out. */
  Likely,
  /** The extension names the format too, or too much fits for chance. */
  Plain,
}

export interface FileFormat {
  readonly holds: readonly Model["shape"][];
  /** What a file means in this format, where its name would not tell it from a rival. */
  readonly summary?: string;
  /** Those that only this format goes by. */
  readonly extensions?: readonly string[];
  /** Whether the file has this format's signature. Then no other format is tried. */
  announces?(source: Source): boolean;
  /** For a format with no signature. */
  resembles?(source: Source): Likeness;
  /** Accounts for the whole file, or throws. */
  read(source: Source): Problem;
  /** Ways to read each line, to try after another format's fault. */
  ways?(source: Source): string[];
  /** Its faults speak for themselves, and need not name the format. */
  readonly isEveryday?: boolean;
}

export function likelyIf(fits: boolean): Likeness {
  return fits ? Likeness.Likely : Likeness.None;
}
