import { countTicks } from "../support/clock.ts";
import type { Address, KernelExports } from "./exports.ts";
import { instantiate } from "./instantiate.ts";

/** Fixed, so that where a solve stops for `target` or `workLimit` does not depend on the machine. */
export const SLICE_TICKS = 250_000;
/** WebAssembly memory cannot shrink, so an instance that has grown past this is dropped after its solve. */
const MOST_IDLE_BYTES = 128 * 2 ** 20;

/** An idle program never collects its garbage, but a large buffer makes it. One that is never written costs nothing. */
function promptCollector(): void {
  try {
    void new ArrayBuffer(MOST_IDLE_BYTES).byteLength;
  } catch {
    // An engine collects before it refuses.
  }
}

/** One instance of the WebAssembly module, held by one solve at a time. */
export class Kernel {
  static busyCount = 0;
  private static readonly idle = new WeakMap<WebAssembly.Module, Kernel>();

  readonly exports: KernelExports;
  private pauseRecord: Address = 0;
  private paused = false;
  /** A call ended in an exception, so the instance is in no known state. */
  private broken = false;

  private constructor(private readonly module: WebAssembly.Module) {
    this.exports = instantiate(module, () => this.pause());
  }

  /** An instance with an empty arena. */
  static acquire(module: WebAssembly.Module): Kernel {
    const kernel = Kernel.idle.get(module) ?? new Kernel(module);
    Kernel.idle.delete(module);
    Kernel.busyCount++;
    kernel.paused = false;
    kernel.pauseRecord = kernel.exports.reset();
    return kernel;
  }

  release(): void {
    Kernel.busyCount--;
    if (this.exports.memory.buffer.byteLength > MOST_IDLE_BYTES) setTimeout(promptCollector);
    else if (!this.broken) Kernel.idle.set(this.module, this);
  }

  /** Runs `work` for about `ticks`, from where it paused. Returns whether it has finished. */
  advance(work: () => void, ticks: number): boolean {
    this.exports.allow(ticks);
    if (this.paused) this.exports.asyncify_start_rewind(this.pauseRecord);
    this.broken = true;
    work();
    this.broken = false;
    if (this.paused) {
      this.exports.asyncify_stop_unwind();
      countTicks(ticks);
    }
    return !this.paused;
  }

  copyBytes(values: Uint8Array): Address {
    const address = this.exports.newBytes(values.length);
    this.bytesAt(address, values.length).set(values);
    return address;
  }

  copyInts(values: ArrayLike<number>): Address {
    const address = this.exports.roomForInts(values.length);
    this.intsAt(address, values.length).set(values);
    return address;
  }

  copyReals(values: ArrayLike<number>): Address {
    const address = this.exports.newReals(values.length);
    this.realsAt(address, values.length).set(values);
    return address;
  }

  /** This and the next two are views, valid until the next call into the kernel. */
  bytesAt(address: Address, length: number): Uint8Array {
    return new Uint8Array(this.exports.memory.buffer, address >>> 0, length);
  }

  intsAt(address: Address, length: number): Int32Array {
    return new Int32Array(this.exports.memory.buffer, address >>> 0, length);
  }

  realsAt(address: Address, length: number): Float64Array {
    return new Float64Array(this.exports.memory.buffer, address >>> 0, length);
  }

  /** The kernel calls this to pause, and once more from the same place when its stack has been rebuilt. */
  private pause(): void {
    if (this.paused) this.exports.asyncify_stop_rewind();
    else this.exports.asyncify_start_unwind(this.pauseRecord);
    this.paused = !this.paused;
  }
}
