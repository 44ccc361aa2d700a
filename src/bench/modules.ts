import { KERNEL_BASE64 as SCALAR } from "../../build/scalar-twins.ts";
import { KERNEL_BASE64 as SIMD } from "../../build/simd-loops.ts";
import { kernelModule } from "../kernel/compile.ts";
import type { EngineName, Modules } from "./messages.ts";

function compile(base64: string): WebAssembly.Module {
  return new WebAssembly.Module(Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)));
}

export function compileEngines(): Record<EngineName, Modules> {
  // First, as it explains a host that has no WebAssembly.
  const kernel = kernelModule();
  return { javascript: {}, scalar: { loops: compile(SCALAR) }, simd: { loops: compile(SIMD), kernel } };
}
