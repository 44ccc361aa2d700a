// A network's arrays, and their way in and out of the kernel.

import { explainAllocationFailure } from "../support/errors.ts";
import { kernelModule } from "../kernel/compile.ts";
import type { Address } from "../kernel/exports.ts";
import { Kernel } from "../kernel/kernel.ts";

/** Unit i is joined to `units[k]` with `weights[k]`, for k from `offsets[i]` up to `offsets[i + 1]`. */
export interface Links {
  readonly thresholds: Float64Array;
  readonly offsets: Int32Array;
  readonly units: Int32Array;
  readonly weights: Float64Array;
}

/** Lends a kernel for work that is not sliced. */
export function withKernel<T>(work: (kernel: Kernel) => T): T {
  const kernel = Kernel.acquire(kernelModule());
  try {
    kernel.exports.allow(Number.MAX_SAFE_INTEGER);
    return work(kernel);
  } catch (error) {
    throw explainAllocationFailure(error);
  } finally {
    kernel.release();
  }
}

export function copyIn(kernel: Kernel, { thresholds, offsets, units, weights }: Links): Address {
  return kernel.exports.linkedNetwork(
    kernel.copyInts(offsets),
    kernel.copyInts(units),
    kernel.copyReals(weights),
    kernel.copyReals(thresholds),
  );
}

export function copyOut(kernel: Kernel, network: Address, size: number): Links {
  const { exports } = kernel;
  const offsets = kernel.intsAt(exports.linkOffsets(network), size + 1).slice();
  return {
    thresholds: kernel.realsAt(exports.networkBiases(network), size).slice(),
    offsets,
    units: kernel.intsAt(exports.linkUnits(network), offsets[size]).slice(),
    weights: kernel.realsAt(exports.linkStrengths(network), offsets[size]).slice(),
  };
}
