import type { Label } from "../../problems/types.ts";

const WHOLE_NUMBER = /^(0|-?[1-9]\d{0,14})$/;

/** Labels are numbers if all of their kind are plain whole numbers. One "007" keeps them all text. */
export function spellingFor(texts: Iterable<string>): (text: string) => Label {
  for (const text of texts) if (!WHOLE_NUMBER.test(text)) return String;
  return Number;
}

export function respelled<T>(values: ReadonlyMap<string, T>, spell: (text: string) => Label): Map<Label, T> {
  return new Map(Array.from(values, ([text, value]) => [spell(text), value]));
}
