// XML as a stream of tags and text. Namespaces are not told apart, and a DOCTYPE is passed over.
// It is our own, as the libraries small enough for a page refuse some valid XML, or cut characters beyond 16 bits.

import { show } from "../../support/errors.ts";
import { decodeEntities } from "./entities.ts";

export interface XmlElement {
  /** Without its prefix. */
  readonly tag: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly parent: XmlElement | undefined;
  readonly position: number;
  /** What stands directly in it, so far. */
  text: string;
}

const PIECE =
  /([^<]+)|<([^\s<>/!?]+)|<\/([^\s<>]+)\s*>|<!\[CDATA\[([^]*?)\]\]>|<!--[^]*?-->|<\?[^]*?\?>|<!DOCTYPE[^[>]*(?:\[([^]*?)\]\s*)?>/y;
const IN_TAG = /\s*(?:([^\s<>/=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')|(\/?>))/y;

/** Each element as it opens, and again as it closes. */
export function* elementsOf(
  xml: string,
  fault: (message: string, position: number) => Error,
): Iterable<[element: XmlElement, opens: boolean]> {
  let position = 0;
  let open: XmlElement | undefined;
  const invalid = (message: string): Error => fault(`not valid XML: ${message}`, position);
  const take = (pattern: RegExp, what: string): (string | undefined)[] => {
    pattern.lastIndex = position;
    const match = pattern.exec(xml);
    if (!match) throw invalid(`expected ${what}, found ${show(xml.slice(position, position + 20))}`);
    position = pattern.lastIndex;
    return match;
  };
  const tagOf = (name: string): string => name.slice(name.indexOf(":") + 1);
  while (position < xml.length) {
    const start = position;
    const [, text, opening, closing, literal, declarations] = take(PIECE, "a whole tag");
    if (declarations?.includes("<!ENTITY")) throw fault("entities that a DOCTYPE declares are not read", start);
    if (open) open.text += (text && decodeEntities(text)) ?? literal ?? "";
    else if (text?.trim()) throw invalid("there is text outside the outermost element");
    let closes = closing !== undefined;
    if (opening) {
      const attributes = new Map<string, string>();
      open = { tag: tagOf(opening), attributes, parent: open, position: start, text: "" };
      for (;;) {
        const [, name, double, single = "", end] = take(IN_TAG, "an attribute or the end of the tag");
        closes = end === "/>";
        if (!name) break;
        if (attributes.has(name)) throw invalid(`the attribute ${show(name)} is given twice`);
        attributes.set(name, decodeEntities((double ?? single).replace(/[\t\n]/g, " ")));
      }
      yield [open, true];
    }
    if (!closes) continue;
    if (!open || (closing && tagOf(closing) !== open.tag)) throw invalid(`${show(closing)} is closed, but is not open`);
    yield [open, false];
    open = open.parent;
  }
  if (open) throw invalid(`the file ends before ${show(open.tag)} is closed`);
}
