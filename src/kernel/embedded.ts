import { KERNEL_BASE64 } from "../../build/release.ts";

export function kernelBytes(): Uint8Array<ArrayBuffer> {
  // Node's own decoder where it is there: the loop costs milliseconds before it is compiled.
  const { Buffer } = globalThis as { Buffer?: { from(text: string, encoding: string): Uint8Array<ArrayBuffer> } };
  if (Buffer) return Buffer.from(KERNEL_BASE64, "base64");
  const text = atob(KERNEL_BASE64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
