// Takes the place of kernel/compile.ts. An edge host forbids compiling from bytes, and compiles this file on deployment.

import kernel from "./kernel.wasm?module";

export function kernelModule(): WebAssembly.Module {
  return kernel;
}
