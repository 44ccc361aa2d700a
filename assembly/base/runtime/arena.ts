// The only allocator: a bump pointer that is rewound after each solve. Nothing is collected.

import { outOfMemory } from "./host";

const PAGE_BITS: u64 = 16;
const ADDRESS_LIMIT: u64 = 0xffff0000;
/** Room before each block, for an array's length or an object's class. */
const HEADER_BYTES: usize = 16;
/** Where the compiler's virtual calls look for an object's class. */
const CLASS_OFFSET: usize = 8;

/** `memory.fill` is a call out of WebAssembly, which costs more than a loop over this many. */
const SMALL_BYTES: u64 = 512;

let top: usize = 0;
/** Memory from here up has never been handed out, so it is still zero. */
let untouched: usize = 0;
/** No release goes below this. */
let kept: usize = 0;

export function resetArena(): void {
  top = (__heap_base + 15) & ~15;
  kept = 0;
}

export function arenaMark(): usize {
  return top;
}

/** Frees everything allocated since `mark` was taken. */
export function arenaRelease(mark: usize): void {
  top = max(mark, kept);
}

/** Protects everything below `mark` from releases, for a search that has run in the midst of another. */
export function arenaKeep(mark: usize): void {
  kept = mark;
}

export function arenaKept(): usize {
  return kept;
}

function growTo(end: u64): void {
  const pages = memory.size();
  const missing = i32((end + 0xffff) >> PAGE_BITS) - pages;
  if (end > ADDRESS_LIMIT) outOfMemory(f64(end));
  // Growing is slow, so ask for half as much again before settling for what is needed.
  if (memory.grow(max(missing, pages >> 1)) < 0 && memory.grow(missing) < 0) outOfMemory(f64(end));
}

/** A block, aligned and padded to whole vectors. */
export function allocate(bytes: u64, isZeroed: bool): usize {
  const end = u64(top) + HEADER_BYTES + ((bytes + 15) & ~15);
  if (end > u64(memory.size()) << PAGE_BITS) growTo(end);
  const block = top + HEADER_BYTES;
  top = usize(end);
  if (isZeroed && bytes <= SMALL_BYTES) {
    for (let at = block, last = top; at < last; at += 16) {
      store<u64>(at, 0);
      store<u64>(at, 0, 8);
    }
  } else if (isZeroed && block < untouched) {
    memory.fill(block, 0, min(top, untouched) - block);
  }
  untouched = max(untouched, top);
  return block;
}

/** What `new` compiles to. */
export function allocateObject(bytes: usize, classId: u32): usize {
  const object = allocate(bytes, true);
  store<u32>(object - CLASS_OFFSET, classId);
  return object;
}
