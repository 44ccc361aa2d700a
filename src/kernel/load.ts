import { instantiateSync } from "@assemblyscript/loader";
import { KERNEL_BASE64 } from "../../build/release.ts";
import { CoverpackError } from "../errors.ts";
import type { KernelExports } from "./exports.ts";

let compiled: WebAssembly.Module | undefined;

/** Node's own decoder where it is there: the loop costs milliseconds before it is compiled. */
function decode(base64: string): Uint8Array<ArrayBuffer> {
  const { Buffer } = globalThis as { Buffer?: { from(text: string, encoding: string): Uint8Array<ArrayBuffer> } };
  if (Buffer) return Buffer.from(base64, "base64");
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

function compile(): WebAssembly.Module {
  try {
    return new WebAssembly.Module(decode(KERNEL_BASE64));
  } catch (cause) {
    const message = `coverpack needs WebAssembly with SIMD, which is missing or forbidden here (${String(cause)})`;
    throw new CoverpackError("wasm-unavailable", message, { cause });
  }
}

function outOfMemory(bytes: number): never {
  const megabytes = Math.ceil(bytes / 2 ** 20);
  throw new CoverpackError("out-of-memory", `not enough memory for this problem: it needs at least ${megabytes} MB`);
}

function networkTooLarge(units: number, connections: number, limit: number): never {
  const size = `${units} units and up to ${connections} connections`;
  const message = `this method's network would have ${size}, over the limit of ${limit}; method auto needs no network`;
  throw new CoverpackError("too-large", message);
}

/** A new instance with its own memory. The module is compiled on the first call. */
export function instantiate(pause: () => void): KernelExports {
  compiled ??= compile();
  // The instance's own exports: the loader's wrappers of them only add a call.
  return instantiateSync(compiled, { host: { pause, outOfMemory, networkTooLarge } }).instance
    .exports as unknown as KernelExports;
}
