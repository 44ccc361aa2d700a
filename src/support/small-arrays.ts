// Zeroed typed arrays for a solve's own use. Small ones are cut from a shared slab, as a buffer of their own costs
// more than all the work on them. None may reach a caller, who could detach the slab.

const SLAB_BYTES = 1 << 16;
const LARGEST_CUT = 1 << 13;

let slab: ArrayBuffer | undefined;
let used = 0;

function cut<T>(
  Type: new (buffer: ArrayBuffer, offset: number, length: number) => T,
  length: number,
  bytes: number,
): T {
  if (bytes > LARGEST_CUT) return new Type(new ArrayBuffer(bytes), 0, length);
  if (!slab || used + bytes > SLAB_BYTES) {
    slab = new ArrayBuffer(SLAB_BYTES);
    used = 0;
  }
  const array = new Type(slab, used, length);
  used += (bytes + 7) & ~7;
  return array;
}

export function newBytes(length: number): Uint8Array {
  return cut(Uint8Array, length, length);
}

export function newInts(length: number): Int32Array {
  return cut(Int32Array, length, 4 * length);
}

export function newReals(length: number): Float64Array {
  return cut(Float64Array, length, 8 * length);
}
