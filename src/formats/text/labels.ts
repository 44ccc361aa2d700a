// Labels as a file spells them.

import type { Label } from "../../problems/forms.ts";

export const WHOLE_NUMBER = /^(0|-?[1-9]\d{0,14})$/;
const BEYOND_ASCII = /[^\0-\x7f]/;

/** Labels are numbers if all of their kind are plain whole numbers. One "007" keeps them all text. */
export function spellingOf(texts: Iterable<string>): (text: string) => Label {
  for (const text of texts) if (!WHOLE_NUMBER.test(text)) return String;
  return Number;
}

export function isAscii(text: string): boolean {
  return !BEYOND_ASCII.test(text);
}

/** The same for two labels that differ only by no-break spaces or by Unicode normalisation. */
export function plainForm(text: string): string {
  if (isAscii(text)) return text;
  return text
    .replace(/[\xa0\u2007\u202f]/g, " ")
    .replaceAll("\ufeff", "")
    .normalize("NFC");
}

/** What to write instead of each text that the file also spells another way. A text with one spelling keeps it. */
export function respellings(texts: () => Iterable<string>): Map<string, string> {
  const variants = new Map<string, Set<string>>();
  for (const text of texts()) {
    const plain = plainForm(text);
    if (plain !== text) variants.set(plain, (variants.get(plain) ?? new Set<string>()).add(text));
  }
  if (variants.size > 0) for (const text of texts()) variants.get(text)?.add(text);
  const clashes = [...variants].filter(([, spellings]) => spellings.size > 1);
  return new Map(clashes.flatMap(([plain, spellings]) => Array.from(spellings, (text) => [text, plain])));
}
