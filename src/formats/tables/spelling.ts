import type { Label } from "../../problems/forms.ts";
import { show } from "../../support/errors.ts";
import type { Reporter } from "../reporter.ts";
import { isAscii, WHOLE_NUMBER } from "../text/labels.ts";
import type { Table } from "./table.ts";

const SPREADSHEET_ERROR = /^#(DIV\/0!|N\/A|REF!|VALUE!|NAME\?|NUM!|NULL!)$/;
export const MISSING_NUMBER = /^(nan|n\/?a|null|none|-?inf)$/i;

/** Labels that differ only in case, width or a full stop are more often one label than two. Short ones may well be two. */
function warnOfTwins(words: readonly string[], reporter: Reporter): void {
  const seen = new Map<string, string>();
  for (const word of words) {
    const key = (isAscii(word) ? word : word.normalize("NFKC")).toLowerCase().replace(/\.$/, "");
    const twin = seen.get(key);
    if (twin)
      return reporter.warn(`${show(twin)} and ${show(word)} are read as two labels: spell them alike if they are one`);
    if (key.length > 2) seen.set(key, word);
  }
}

/** Like `spellingOf`, but it refuses a word that a spreadsheet or a program has left among the labels. */
export function spellingFor(texts: ReadonlySet<string>, table: Table): (text: string) => Label {
  const words = [...texts].filter((text) => !WHOLE_NUMBER.test(text));
  if (words.length === 0) return Number;
  const areStrays = words.length <= 2 && texts.size > 2 * words.length;
  const refuse = (word: string, fault: string): never => {
    const row = table.rows.find(({ cells }) => cells.includes(word)) ?? table.rows[0];
    throw table.fault(`${show(word)} ${fault}`, row, "invalid-file", word);
  };
  for (const word of words) {
    if (SPREADSHEET_ERROR.test(word) || (areStrays && MISSING_NUMBER.test(word)))
      refuse(word, "stands where a label is missing");
    const whole = /^(-?\d+)[.,]0+$/.exec(word)?.[1];
    if (whole && texts.has(whole))
      refuse(word, `is also written ${whole}: spell it one way, or rename one if they differ`);
  }
  warnOfTwins(words, table);
  if (areStrays) table.warn(`${show(words[0])} is read as a label, though the others are numbers`);
  return String;
}
