// What vectors of four lanes lack an instruction for.

import { Floats } from "./flat";

@inline
export function sumOfLanes(lanes: v128): i32 {
  const halves = i32x4.add(lanes, i32x4.shuffle(lanes, lanes, 2, 3, 0, 1));
  return i32x4.extract_lane(halves, 0) + i32x4.extract_lane(halves, 1);
}

@inline
export function gather4(values: Floats, a: i32, b: i32, c: i32, d: i32): v128 {
  const two = v128.load32_lane(values.addressOf(b), v128.load32_zero(values.addressOf(a)), 1);
  return v128.load32_lane(values.addressOf(d), v128.load32_lane(values.addressOf(c), two, 2), 3);
}

@inline
export function scatter4(values: Floats, a: i32, b: i32, c: i32, d: i32, lanes: v128): void {
  v128.store32_lane(values.addressOf(a), lanes, 0);
  v128.store32_lane(values.addressOf(b), lanes, 1);
  v128.store32_lane(values.addressOf(c), lanes, 2);
  v128.store32_lane(values.addressOf(d), lanes, 3);
}
