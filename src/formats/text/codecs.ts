// TextEncoder and TextDecoder, which jsdom lacks. Without them, UTF-8 goes by way of the escapes of URIs.

import { CoverpackError, show } from "../../support/errors.ts";
import { nodeModule } from "../../support/node-modules.ts";

type Codecs = Partial<Pick<typeof globalThis, "TextEncoder" | "TextDecoder">>;

const LONE_SURROGATE = /\p{Surrogate}/gu;

function codec<Name extends keyof Codecs>(name: Name): Codecs[Name] {
  return (globalThis as Codecs)[name] ?? (nodeModule("util") as Codecs | undefined)?.[name];
}

export function encodeUtf8(text: string): Uint8Array {
  const Encoder = codec("TextEncoder");
  if (Encoder) return new Encoder().encode(text);
  const characters = unescape(encodeURIComponent(text.replace(LONE_SURROGATE, "\uFFFD")));
  return Uint8Array.from(characters, (character) => character.charCodeAt(0));
}

function decodeUtf8(bytes: Uint8Array): string {
  return decodeURIComponent(Array.from(bytes, (byte) => `%${byte.toString(16).padStart(2, "0")}`).join(""));
}

/** The function throws at bytes that are not valid in the encoding. */
export function decoderFor(encoding: string): (bytes: Uint8Array) => string {
  const Decoder = codec("TextDecoder");
  if (!Decoder && /^utf-?8$/i.test(encoding)) return decodeUtf8;
  if (!Decoder)
    throw new CoverpackError("invalid-file", `text in ${show(encoding)} needs a TextDecoder, and this host has none`);
  try {
    const decoder = new Decoder(encoding, { fatal: true });
    // In one piece, some releases of Node take Windows-1252 for Latin-1.
    return (bytes) => decoder.decode(bytes, { stream: encoding !== "utf-8" }) + decoder.decode();
  } catch (cause) {
    throw new CoverpackError("invalid-option", `unknown encoding ${show(encoding)}`, { cause });
  }
}
