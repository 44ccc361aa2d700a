// Between the benchmark and its workers.

import type { CaseName } from "./catalogue.ts";

export type EngineName = "javascript" | "scalar" | "simd";

export interface Request {
  readonly case: CaseName;
  readonly seed: number;
  readonly milliseconds: number;
  /** Time the copying of the loop's input and output, and not the loop. */
  readonly isCopying?: boolean;
}

/** Every request says what the worker's engine is. JavaScript has neither module. */
export interface Modules {
  readonly loops?: WebAssembly.Module;
  /** The product's own, which runs the methods of the SIMD engine. */
  readonly kernel?: WebAssembly.Module;
}

/** Each sample's milliseconds, or what went wrong. */
export type Reply = number[] | string;

export interface Port {
  post(message: Request & Modules): void;
  end(): unknown;
}

export type Spawn = (source: string, onReply: (reply: Reply) => void) => Port;
