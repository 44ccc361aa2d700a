// The XML parts of a workbook.

import { elementsOf } from "../../formats/text/xml.ts";

export type Attributes = Readonly<Record<string, string | undefined>>;

const unprefixed = (name: string): string => name.slice(name.indexOf(":") + 1);

/** Calls `take` as each element ends, with its own text. Names come with no prefix, as writers differ in those. */
export function walk(
  xml: string,
  take: (tag: string, attributes: Attributes, text: string, parent?: string) => void,
): void {
  for (const [{ tag, attributes, text, parent }, opens] of elementsOf(xml, (message) => new Error(message))) {
    // The text of a phonetic guide is no part of its cell's.
    if (opens || parent?.tag === "rPh") continue;
    const own: Record<string, string> = {};
    for (const [name, value] of attributes) own[unprefixed(name)] = value;
    take(tag, own, text, parent?.tag);
  }
}

export function elementsIn(xml: string, wanted: string, within?: string): Attributes[] {
  const found: Attributes[] = [];
  walk(xml, (tag, attributes, _, parent) => tag === wanted && (within ?? parent) === parent && found.push(attributes));
  return found;
}

export const isTrue = (flag: string | undefined): boolean => flag === "1" || flag === "true";
