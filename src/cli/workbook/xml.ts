// The XML parts of a workbook.

import { Parser } from "saxen";

export type Attributes = Readonly<Record<string, string | undefined>>;

const unprefixed = (name: string): string => name.slice(name.indexOf(":") + 1);

/** Calls `take` as each element ends, with its own text. Names come with no prefix, as writers differ in those. */
export function walk(
  xml: string,
  take: (tag: string, attributes: Attributes, text: string, parent?: string) => void,
): void {
  const open: { tag: string; attributes: Attributes; text: string }[] = [];
  const addText = (text: string): void => void (open.length > 0 && (open[open.length - 1].text += text));
  const parser = new Parser();
  parser.on("openTag", (name, given, decode) => {
    const attributes: Record<string, string> = {};
    for (const [key, value] of Object.entries(given())) attributes[unprefixed(key)] = decode(value);
    open.push({ tag: unprefixed(name), attributes, text: "" });
  });
  parser.on("text", (text, decode) => addText(decode(text)));
  parser.on("cdata", addText);
  parser.on("closeTag", () => {
    const element = open.pop();
    // The text of a phonetic guide is no part of its cell's.
    if (element && open.at(-1)?.tag !== "rPh") take(element.tag, element.attributes, element.text, open.at(-1)?.tag);
  });
  parser.on("error", (error) => {
    throw error;
  });
  if (xml !== "") parser.parse(xml);
}

export function elementsIn(xml: string, wanted: string, within?: string): Attributes[] {
  const found: Attributes[] = [];
  walk(xml, (tag, attributes, _, parent) => tag === wanted && (within ?? parent) === parent && found.push(attributes));
  return found;
}

export const isTrue = (flag: string | undefined): boolean => flag === "1" || flag === "true";
