import { CoverpackError } from "../support/errors.ts";
import { kernelBytes } from "./embedded.ts";

let compiled: WebAssembly.Module | undefined;

/** Compiled on the first call. */
export function kernelModule(): WebAssembly.Module {
  try {
    return (compiled ??= new WebAssembly.Module(kernelBytes()));
  } catch (cause) {
    const message = `coverpack needs WebAssembly with SIMD, which is missing or forbidden here (${String(cause)}); a Content-Security-Policy needs 'wasm-unsafe-eval'`;
    throw new CoverpackError("wasm-unavailable", message, { cause });
  }
}

/** Takes the module that another thread has compiled. Keeping the first copy lets its idle instance serve again. */
export function adoptModule(module: WebAssembly.Module): void {
  compiled ??= module;
}
