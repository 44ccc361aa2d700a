import { instantiateSync } from "@assemblyscript/loader";
import { CoverpackError } from "../support/errors.ts";
import type { KernelExports } from "./exports.ts";

function outOfMemory(bytes: number): never {
  const megabytes = Math.ceil(bytes / 2 ** 20);
  throw new CoverpackError("out-of-memory", `not enough memory for this problem: it needs at least ${megabytes} MB`);
}

function networkTooLarge(units: number, connections: number, limit: number): never {
  const size = `${units} units and up to ${connections} connections`;
  const message = `this method's network would have ${size}, over the limit of ${limit}; method auto needs no network`;
  throw new CoverpackError("too-large", message);
}

/** A new instance with its own memory. */
export function instantiate(module: WebAssembly.Module, pause: () => void): KernelExports {
  // The instance's own exports: the loader's wrappers of them only add a call.
  return instantiateSync(module, { host: { pause, outOfMemory, networkTooLarge } }).instance
    .exports as unknown as KernelExports;
}
