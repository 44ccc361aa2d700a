import { allocate } from "../runtime/arena";
import { pace } from "../runtime/clock";

const LENGTH_OFFSET: usize = 4;
/** The test build fills room with this, so that reading it too soon goes wrong. */
const POISON: u8 = 0x7b;

/** An array that is just its first element's address. Only the test build checks indices. */
@unmanaged
@final
export class Flat<T> {
  static create<T>(length: i32, isZeroed: bool = true): Flat<T> {
    assert(length >= 0, "negative length");
    const address = allocate(u64(u32(length)) << alignof<T>(), isZeroed);
    store<i32>(address - LENGTH_OFFSET, length);
    if (!ASC_NO_ASSERT && !isZeroed) memory.fill(address, POISON, usize(length) << alignof<T>());
    return changetype<Flat<T>>(address);
  }

  @inline
  get length(): i32 {
    return load<i32>(changetype<usize>(this) - LENGTH_OFFSET);
  }

  @inline
  addressOf(index: i32): usize {
    return changetype<usize>(this) + (usize(index) << alignof<T>());
  }

  @inline
  @operator("[]")
  get(index: i32): T {
    if (!ASC_NO_ASSERT) assert(u32(index) < u32(this.length), "read outside an array");
    return load<T>(this.addressOf(index));
  }

  @inline
  @operator("[]=")
  set(index: i32, value: T): void {
    if (!ASC_NO_ASSERT) assert(u32(index) < u32(this.length), "write outside an array");
    store<T>(this.addressOf(index), value);
  }

  /** The 16 bytes from `index` on. */
  @inline
  vector(index: i32): v128 {
    if (!ASC_NO_ASSERT) assert(u32(index) < u32(this.length), "read outside an array");
    return v128.load(this.addressOf(index));
  }

  @inline
  setVector(index: i32, lanes: v128): void {
    if (!ASC_NO_ASSERT) assert(u32(index) < u32(this.length), "write outside an array");
    v128.store(this.addressOf(index), lanes);
  }

  fill(value: T): Flat<T> {
    for (let i = 0, length = this.length; i < length; i++) this[i] = value;
    return this;
  }

  clear(): void {
    this.clearRange(0, this.length);
  }

  @inline
  clearRange(start: i32, count: i32): void {
    assert(start + count <= this.length, "clear outside an array");
    memory.fill(this.addressOf(start), 0, usize(count) << alignof<T>());
  }

  copyFrom(source: Flat<T>): void {
    assert(source.length <= this.length, "copy outside an array");
    memory.copy(this.addressOf(0), source.addressOf(0), usize(source.length) << alignof<T>());
  }

  clone(): Flat<T> {
    const copy = Flat.create<T>(this.length);
    copy.copyFrom(this);
    return copy;
  }

  /** Takes in the arrays that were created after it, up to this address, so that they can be copied as one. */
  extendTo(end: usize): Flat<T> {
    store<i32>(changetype<usize>(this) - LENGTH_OFFSET, i32((end - changetype<usize>(this)) >> alignof<T>()));
    return this;
  }

  /** Shortens the array; its memory stays taken. */
  truncate(length: i32): Flat<T> {
    assert(length <= this.length, "truncate cannot lengthen");
    store<i32>(changetype<usize>(this) - LENGTH_OFFSET, length);
    return this;
  }
}

export type Bytes = Flat<u8>;
export type Ints = Flat<i32>;
export type Floats = Flat<f32>;
export type Reals = Flat<f64>;

export function newBytes(length: i32): Bytes {
  return Flat.create<u8>(length);
}

export function newInts(length: i32): Ints {
  return Flat.create<i32>(length);
}

export function newFloats(length: i32): Floats {
  return Flat.create<f32>(length);
}

export function newReals(length: i32): Reals {
  return Flat.create<f64>(length);
}

/**
 * Room that is written before it is read. Zeroing cannot pause, and takes tens of milliseconds where an earlier solve
 * took megabytes and never wrote to them.
 */
export function roomForInts(length: i32): Ints {
  return Flat.create<i32>(length, false);
}

export function roomForReals(length: i32): Reals {
  return Flat.create<f64>(length, false);
}

const PAGE_BYTES: usize = 4096;

/** Zeroes memory a page at a time. The first write to a page is slow, and scattered writes would pay for all at once. */
function clearInPages(start: usize, end: usize): void {
  for (let page = start; page < end; page += PAGE_BYTES) {
    const bytes = min(PAGE_BYTES, end - page);
    memory.fill(page, 0, bytes);
    pace(bytes >> 1);
  }
}

export function zeroedInPages<T>(length: i32): Flat<T> {
  const values = Flat.create<T>(length, false);
  clearInPages(values.addressOf(0), values.addressOf(length));
  return values;
}

/** `values[indices[0]], values[indices[1]], …` */
export function gather<T>(values: Flat<T>, indices: Ints): Flat<T> {
  const picked = Flat.create<T>(indices.length, false);
  for (let i = 0; i < indices.length; i++) picked[i] = values[indices[i]];
  return picked;
}

/** 0, 1, … up to `count` − 1. */
export function upTo(count: i32): Ints {
  const indices = roomForInts(count);
  for (let i = 0; i < count; i++) indices[i] = i;
  return indices;
}

/** The indices at which `values` has this value. */
export function indicesOf<T>(values: Flat<T>, value: T): Ints {
  const indices = roomForInts(values.length);
  let count = 0;
  for (let i = 0; i < values.length; i++) {
    indices[count] = i;
    count += i32(values[i] == value);
  }
  return indices.truncate(count);
}

const SINK = memory.data(4);

/** WebAssembly has no prefetch, so a load stands in for one. This keeps the compiler from dropping it. */
@inline
export function keepLoaded(value: i32): void {
  store<i32>(SINK, value);
}

/** The array itself if it has this length, or else a copy with room to spare. The old memory stays taken. */
export function withRoom<T>(values: Flat<T>, length: i32): Flat<T> {
  if (length <= values.length) return values;
  const grown = Flat.create<T>(max(length, 2 * values.length), false);
  grown.copyFrom(values);
  return grown;
}
